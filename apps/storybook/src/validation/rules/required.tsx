import { TextField } from '@fieldwright/react';
import { required } from '@fieldwright/validators';

export default function RequiredExample() {
  return <TextField label="Full name" rules={[required()]} />;
}
