import { TimeField } from '@fieldwright/react';
import { useState } from 'react';

export default function Appointment() {
  const [value, setValue] = useState<string | null>('10:00');
  return (
    <>
      <TimeField
        label="Appointment"
        description="During office hours"
        min="09:00"
        max="17:30"
        step={15}
        value={value}
        onChange={setValue}
      />
      <output>{JSON.stringify(value)}</output>
    </>
  );
}
