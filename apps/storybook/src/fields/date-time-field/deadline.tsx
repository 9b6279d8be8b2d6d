import { DateTimeField } from '@fieldwright/react';
import { useState } from 'react';

export default function Deadline() {
  const [value, setValue] = useState<string | null>(null);
  return (
    <>
      <DateTimeField
        label="Send at"
        description="In July 2030"
        timeZone="Europe/Berlin"
        min="2030-07-01"
        max="2030-07-31T21:59:00Z"
        value={value}
        onChange={setValue}
      />
      <output>{JSON.stringify(value)}</output>
    </>
  );
}
