import { TextField } from '@fieldwright/react';
import { email, sameAs } from '@fieldwright/validators';

export default function SameAsExample() {
  return (
    <form>
      <TextField label="Email" name="email" rules={[email()]} />
      <TextField label="Email again" name="again" rules={[sameAs('email')]} />
    </form>
  );
}
