import { TextField } from '@fieldwright/react';
import { transform } from '@fieldwright/validators';

export default function TransformExample() {
  return <TextField label="Page address" rules={[transform((text) => text.trim().replace(/\s+/g, '-'))]} />;
}
