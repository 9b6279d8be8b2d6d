import { CurrencyField } from '@fieldwright/react';
import { useState } from 'react';

export default function Till() {
  const [value, setValue] = useState<number | null>(null);
  return (
    <>
      <CurrencyField
        label="Cash received"
        currency="USD"
        entry="centsFirst"
        min={0}
        value={value}
        onChange={setValue}
      />
      <output>{JSON.stringify(value)}</output>
    </>
  );
}
