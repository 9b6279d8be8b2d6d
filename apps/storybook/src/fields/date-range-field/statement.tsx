import { DateRangeField, type DateRange } from '@fieldwright/react';
import { useState } from 'react';

const presets = [
  { label: 'First half of 2030', value: { start: '2030-01-01', end: '2030-06-30' } },
  { label: 'Second half of 2030', value: { start: '2030-07-01', end: '2030-12-31' } },
  {
    label: 'This year',
    value() {
      const year = new Date().getFullYear();
      return { start: `${year}-01-01`, end: `${year}-12-31` };
    },
  },
];

export default function Statement() {
  const [value, setValue] = useState<DateRange | null>(null);
  return (
    <>
      <DateRangeField label="Statement period" presets={presets} value={value} onChange={setValue} />
      <output>{JSON.stringify(value)}</output>
    </>
  );
}
