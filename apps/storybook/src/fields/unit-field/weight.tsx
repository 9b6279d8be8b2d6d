import { UnitField } from '@fieldwright/react';
import { useState } from 'react';

export default function Weight() {
  const [value, setValue] = useState<number | null>(72.5);
  return (
    <>
      <UnitField label="Weight" unit="kilogram" min={0} value={value} onChange={setValue} />
      <output>{JSON.stringify(value)}</output>
    </>
  );
}
