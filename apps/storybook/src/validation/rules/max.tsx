import { DateField } from '@fieldwright/react';
import { max } from '@fieldwright/validators';

export default function MaxExample() {
  return <DateField label="Start date" rules={[max('2030-12-31')]} />;
}
