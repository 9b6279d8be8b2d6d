import { PhoneField } from '@fieldwright/react/phone';
import metadata from 'libphonenumber-js/max/metadata';

export default function FullMetadata() {
  return <PhoneField label="Mobile" description="A German mobile number" country="DE" metadata={metadata} />;
}
