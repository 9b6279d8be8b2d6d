import { TextField } from '@fieldwright/react';
import { minLength } from '@fieldwright/validators';

export default function TimingExample() {
  return (
    <>
      <TextField label="On commit, then on each key" validateOn="auto" rules={[minLength(4)]} />
      <TextField label="On each key" validateOn="change" rules={[minLength(4)]} />
    </>
  );
}
