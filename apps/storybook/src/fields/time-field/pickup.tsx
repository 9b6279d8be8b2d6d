import { TimeField } from '@fieldwright/react';
import { useState } from 'react';

export default function Pickup() {
  const [value, setValue] = useState<string | null>('21:30');
  return (
    <>
      <TimeField label="Pick-up time" value={value} onChange={setValue} />
      <output>{JSON.stringify(value)}</output>
    </>
  );
}
