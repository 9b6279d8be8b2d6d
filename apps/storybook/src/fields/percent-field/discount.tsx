import { PercentField } from '@fieldwright/react';
import { useState } from 'react';

export default function Discount() {
  const [value, setValue] = useState<number | null>(0.1);
  return (
    <>
      <PercentField label="Discount" min={0} max={0.5} step={0.05} steppers value={value} onChange={setValue} />
      <output>{JSON.stringify(value)}</output>
    </>
  );
}
