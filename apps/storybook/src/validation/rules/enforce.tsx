import { TextField } from '@fieldwright/react';
import { alphanumeric, enforce, minLength } from '@fieldwright/validators';

export default function EnforceExample() {
  return <TextField label="Username" rules={[enforce(alphanumeric()), minLength(3)]} />;
}
