import { TextField } from '@fieldwright/react';
import { anyOf, digits, email, length } from '@fieldwright/validators';

export default function AnyOfExample() {
  return (
    <TextField
      label="Email or customer number"
      rules={[anyOf(email(), [digits(), length(8)], 'Enter an email address or 8 digits')]}
    />
  );
}
