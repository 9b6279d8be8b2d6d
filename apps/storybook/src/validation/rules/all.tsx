import { TextField } from '@fieldwright/react';
import { all, alphanumeric, minLength } from '@fieldwright/validators';

export default function AllExample() {
  return <TextField label="Username" showAllErrors rules={[all(minLength(5), alphanumeric())]} />;
}
