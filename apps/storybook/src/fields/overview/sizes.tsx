import { TextField } from '@fieldwright/react';

export default function Sizes() {
  return (
    <>
      <TextField label="Small" size="small" />
      <TextField label="Medium" />
      <TextField label="Large" size="large" />
    </>
  );
}
