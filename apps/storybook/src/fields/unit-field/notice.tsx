import { UnitField } from '@fieldwright/react';
import { useState } from 'react';

export default function Notice() {
  const [value, setValue] = useState<number | null>(30);
  return (
    <>
      <UnitField
        label="Notice period"
        unit="day"
        unitDisplay="long"
        min={0}
        maximumFractionDigits={0}
        steppers
        value={value}
        onChange={setValue}
      />
      <output>{JSON.stringify(value)}</output>
    </>
  );
}
