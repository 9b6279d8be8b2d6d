import { TextField } from '@fieldwright/react';
import { minLength } from '@fieldwright/validators';

export default function MinLengthExample() {
  return <TextField label="Display name" rules={[minLength(3)]} />;
}
