import { DateField } from '@fieldwright/react';
import { minAge } from '@fieldwright/validators';

export default function MinAgeExample() {
  return <DateField label="Date of birth" rules={[minAge(18)]} />;
}
