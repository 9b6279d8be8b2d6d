import { TextField } from '@fieldwright/react';
import { digits } from '@fieldwright/validators';

export default function DigitsExample() {
  return <TextField label="Customer number" inputMode="numeric" rules={[digits()]} />;
}
