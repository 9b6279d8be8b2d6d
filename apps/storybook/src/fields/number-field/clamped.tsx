import { NumberField } from '@fieldwright/react';
import { useState } from 'react';

export default function Clamped() {
  const [value, setValue] = useState<number | null>(32);
  return (
    <>
      <NumberField
        label="Hours a week"
        description="From 0 to 40"
        min={0}
        max={40}
        outOfRange="clamp"
        value={value}
        onChange={setValue}
      />
      <output>{JSON.stringify(value)}</output>
    </>
  );
}
