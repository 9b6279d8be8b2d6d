import { CurrencyField } from '@fieldwright/react';
import { useState } from 'react';

export default function Cents() {
  const [value, setValue] = useState<number | null>(123456);
  return (
    <>
      <CurrencyField
        label="Betrag"
        locale="de-DE"
        currency="EUR"
        valueAs="minorUnits"
        value={value}
        onChange={setValue}
      />
      <output>{JSON.stringify(value)}</output>
    </>
  );
}
