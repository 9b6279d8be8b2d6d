import { SelectField } from '@fieldwright/react';
import { useState } from 'react';

const terms = [
  { value: 6, label: '6 months' },
  { value: 12, label: '1 year' },
  { value: 24, label: '2 years' },
];

export default function Term() {
  const [value, setValue] = useState<number | null>(null);
  return (
    <>
      <SelectField label="Term" placeholder="Choose a term" options={terms} value={value} onChange={setValue} />
      <output>{JSON.stringify(value)}</output>
    </>
  );
}
