import { TextField } from '@fieldwright/react';
import { alphanumeric } from '@fieldwright/validators';

export default function AlphanumericExample() {
  return <TextField label="Team name" rules={[alphanumeric()]} />;
}
