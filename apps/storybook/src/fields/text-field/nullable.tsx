import { TextField } from '@fieldwright/react';
import { useState } from 'react';

export default function Nullable() {
  const [value, setValue] = useState<string | null>(null);
  return (
    <>
      <TextField label="Company" nullable clearable value={value} onChange={setValue} />
      <output>{JSON.stringify(value)}</output>
    </>
  );
}
