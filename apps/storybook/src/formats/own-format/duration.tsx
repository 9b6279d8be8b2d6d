import { DataField } from '@fieldwright/react';
import { useState } from 'react';
import { durationFormat } from './duration-format.ts';

export default function Duration() {
  const [value, setValue] = useState<number | null>(90);
  return (
    <>
      <DataField label="Time spent" format={durationFormat} value={value} onChange={setValue} />
      <output>{JSON.stringify(value)}</output>
    </>
  );
}
