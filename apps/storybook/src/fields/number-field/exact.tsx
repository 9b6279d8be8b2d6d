import { NumberField } from '@fieldwright/react';
import { useState } from 'react';

export default function Exact() {
  const [value, setValue] = useState<string | null>('12345678901234567.89');
  return (
    <>
      <NumberField label="Token balance" valueAs="decimal" value={value} onChange={setValue} />
      <output>{JSON.stringify(value)}</output>
    </>
  );
}
