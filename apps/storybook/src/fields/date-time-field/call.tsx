import { DateTimeField } from '@fieldwright/react';
import { useState } from 'react';

export default function Call() {
  const [value, setValue] = useState<string | null>('2026-11-01T06:30:00Z');
  return (
    <>
      <DateTimeField label="Call" timeZone="America/New_York" value={value} onChange={setValue} />
      <output>{JSON.stringify(value)}</output>
    </>
  );
}
