import { TextField } from '@fieldwright/react';
import { email, maxLength, required, trim } from '@fieldwright/validators';

export default function NewsletterExample() {
  return <TextField label="Email" inputMode="email" rules={[trim(), required(), email(), maxLength(100)]} />;
}
