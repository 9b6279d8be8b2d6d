import { TextField } from '@fieldwright/react';

export default function Labels() {
  return (
    <>
      <TextField label="Floating" labelPlacement="floating" />
      <TextField label="Floating, filled" labelPlacement="floating" defaultValue="Lisbon" clearable />
      <TextField label="At the side" labelPlacement="side" />
    </>
  );
}
