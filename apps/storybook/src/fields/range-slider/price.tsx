import { currencyFormat } from '@fieldwright/formatters';
import { RangeSlider } from '@fieldwright/react';
import { useState } from 'react';

const dollars = currencyFormat({ currency: 'USD', minimumFractionDigits: 0 });

export default function Price() {
  const [value, setValue] = useState<[number, number]>([80, 240]);
  return (
    <>
      <RangeSlider label="Price for a night" max={500} step={10} format={dollars} value={value} onChange={setValue} />
      <output>{JSON.stringify(value)}</output>
    </>
  );
}
