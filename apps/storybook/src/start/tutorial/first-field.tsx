import { CurrencyField } from '@fieldwright/react';
import { useState } from 'react';

export default function FirstField() {
  const [amount, setAmount] = useState<number | null>(null);
  return (
    <>
      <CurrencyField label="Amount" currency="USD" value={amount} onChange={setAmount} />
      <output>{JSON.stringify(amount)}</output>
    </>
  );
}
