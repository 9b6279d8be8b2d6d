import { PasswordField } from '@fieldwright/react';
import { password, required } from '@fieldwright/validators';

export default function NewPassword() {
  return (
    <PasswordField
      label="New password"
      name="password"
      rules={[required(), password({ minLength: 12, uppercase: true, digit: true })]}
    />
  );
}
