import { DateField } from '@fieldwright/react';
import { useState } from 'react';

export default function Invoice() {
  const [value, setValue] = useState<string | null>('2025-01-31');
  return (
    <>
      <DateField label="Invoice date" value={value} onChange={setValue} />
      <output>{JSON.stringify(value)}</output>
    </>
  );
}
