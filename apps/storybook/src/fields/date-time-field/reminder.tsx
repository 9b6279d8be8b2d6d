import { DateTimeField } from '@fieldwright/react';
import { useState } from 'react';

export default function Reminder() {
  const [value, setValue] = useState<string | null>('2030-07-15T09:30');
  return (
    <>
      <DateTimeField label="Reminder" value={value} onChange={setValue} />
      <output>{JSON.stringify(value)}</output>
    </>
  );
}
