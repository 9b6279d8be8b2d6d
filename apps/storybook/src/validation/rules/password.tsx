import { TextField } from '@fieldwright/react';
import { password } from '@fieldwright/validators';

export default function PasswordExample() {
  return (
    <TextField
      label="New password"
      type="password"
      autoComplete="new-password"
      showAllErrors
      rules={[password({ minLength: 12, digit: true })]}
    />
  );
}
