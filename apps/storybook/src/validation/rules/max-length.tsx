import { TextField } from '@fieldwright/react';
import { maxLength } from '@fieldwright/validators';

export default function MaxLengthExample() {
  return <TextField label="Headline" rules={[maxLength(20)]} />;
}
