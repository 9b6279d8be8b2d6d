import { CardCvcField } from '@fieldwright/react';
import { useState } from 'react';

export default function SecurityCode() {
  const [value, setValue] = useState<string | null>(null);
  return (
    <>
      <CardCvcField label="Security code" value={value} onChange={setValue} />
      <output>{JSON.stringify(value)}</output>
    </>
  );
}
