import { TimeField } from '@fieldwright/react';
import { useState } from 'react';

export default function Backup() {
  const [value, setValue] = useState<string | null>('02:15:30');
  return (
    <>
      <TimeField label="Backup starts at" hour12={false} seconds value={value} onChange={setValue} />
      <output>{JSON.stringify(value)}</output>
    </>
  );
}
