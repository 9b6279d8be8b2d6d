import { TextField } from '@fieldwright/react';
import { pattern } from '@fieldwright/validators';

export default function PatternExample() {
  return <TextField label="Flight number" rules={[pattern(/^[A-Z]{2}\d{1,4}$/, 'Enter a flight number like LH400')]} />;
}
