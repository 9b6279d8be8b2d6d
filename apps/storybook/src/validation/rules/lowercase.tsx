import { TextField } from '@fieldwright/react';
import { lowercase } from '@fieldwright/validators';

export default function LowercaseExample() {
  return <TextField label="Username" rules={[lowercase()]} />;
}
