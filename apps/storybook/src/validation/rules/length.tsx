import { TextField } from '@fieldwright/react';
import { length } from '@fieldwright/validators';

export default function LengthExample() {
  return <TextField label="Booking reference" rules={[length(6)]} />;
}
