import { CurrencyField } from '@fieldwright/react';
import { useState } from 'react';

export default function Price() {
  const [value, setValue] = useState<number | null>(1234.5);
  return (
    <>
      <CurrencyField label="Price" currency="USD" value={value} onChange={setValue} />
      <output>{JSON.stringify(value)}</output>
    </>
  );
}
