import { TextField } from '@fieldwright/react';
import { check } from '@fieldwright/validators';

export default function CheckExample() {
  return (
    <TextField
      label="Delivery address"
      rules={[check((text) => !/\bPO Box\b/i.test(text), 'Enter a street address')]}
    />
  );
}
