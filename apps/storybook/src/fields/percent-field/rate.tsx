import { PercentField } from '@fieldwright/react';
import { useState } from 'react';

export default function Rate() {
  const [value, setValue] = useState<number | null>(0.07);
  return (
    <>
      <PercentField label="Interest rate" value={value} onChange={setValue} />
      <output>{JSON.stringify(value)}</output>
    </>
  );
}
