import { TextField } from '@fieldwright/react';
import { phone } from '@fieldwright/validators/phone';

export default function PhoneExample() {
  return <TextField label="Phone" type="tel" rules={[phone({ country: 'US' })]} />;
}
