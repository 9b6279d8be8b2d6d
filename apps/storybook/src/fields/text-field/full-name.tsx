import { TextField } from '@fieldwright/react';
import { useState } from 'react';

export default function FullName() {
  const [value, setValue] = useState<string>('');
  return (
    <>
      <TextField label="Full name" autoComplete="name" value={value} onChange={setValue} />
      <output>{JSON.stringify(value)}</output>
    </>
  );
}
