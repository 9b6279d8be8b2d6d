import { TextField } from '@fieldwright/react';
import { oneOf } from '@fieldwright/validators';

export default function OneOfExample() {
  return <TextField label="Size" rules={[oneOf(['S', 'M', 'L'], 'Enter S, M or L')]} />;
}
