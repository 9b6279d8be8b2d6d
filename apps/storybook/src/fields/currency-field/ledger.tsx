import { CurrencyField } from '@fieldwright/react';
import { useState } from 'react';

export default function Ledger() {
  const [value, setValue] = useState<number | null>(-1500);
  return (
    <>
      <CurrencyField
        label="Balance"
        currency="USD"
        currencySign="accounting"
        abbreviations
        value={value}
        onChange={setValue}
      />
      <output>{JSON.stringify(value)}</output>
    </>
  );
}
