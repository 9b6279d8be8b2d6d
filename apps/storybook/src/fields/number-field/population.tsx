import { NumberField } from '@fieldwright/react';
import { useState } from 'react';

export default function Population() {
  const [value, setValue] = useState<number | null>(1234567);
  return (
    <>
      <NumberField label="Population" value={value} onChange={setValue} />
      <output>{JSON.stringify(value)}</output>
    </>
  );
}
