import { TextField } from '@fieldwright/react';
import { trim } from '@fieldwright/validators';

export default function TrimExample() {
  return <TextField label="City" rules={[trim()]} />;
}
