import { RadioGroup } from '@fieldwright/react';
import { useState } from 'react';

const speeds = [
  { value: 5, label: 'Standard', description: 'Free, in five working days' },
  { value: 2, label: 'Express', description: '$6.00, in two working days' },
  { value: 0, label: 'Today', description: 'Not offered at your address', disabled: true },
];

export default function Delivery() {
  const [value, setValue] = useState<number | null>(5);
  return (
    <>
      <RadioGroup label="Delivery" options={speeds} value={value} onChange={setValue} />
      <output>{JSON.stringify(value)}</output>
    </>
  );
}
