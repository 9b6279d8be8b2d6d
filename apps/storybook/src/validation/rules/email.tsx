import { TextField } from '@fieldwright/react';
import { email, trim } from '@fieldwright/validators';

export default function EmailExample() {
  return <TextField label="Email" inputMode="email" rules={[trim(), email()]} />;
}
