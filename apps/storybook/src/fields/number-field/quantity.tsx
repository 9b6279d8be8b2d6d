import { NumberField } from '@fieldwright/react';
import { useState } from 'react';

export default function Quantity() {
  const [value, setValue] = useState<number | null>(1);
  return (
    <>
      <NumberField
        label="Quantity"
        min={1}
        max={99}
        maximumFractionDigits={0}
        steppers
        value={value}
        onChange={setValue}
      />
      <output>{JSON.stringify(value)}</output>
    </>
  );
}
