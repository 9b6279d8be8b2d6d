import { Slider } from '@fieldwright/react';
import { currencyFormat } from '@fieldwright/formatters';
import { useState } from 'react';

const dollars = currencyFormat({ currency: 'USD', minimumFractionDigits: 0 });

export default function Limit() {
  const [value, setValue] = useState(1500);
  return (
    <>
      <Slider label="Daily limit" min={100} max={5000} step={100} format={dollars} value={value} onChange={setValue} />
      <output>{JSON.stringify(value)}</output>
    </>
  );
}
