import { DateRangeField, type DateRange } from '@fieldwright/react';
import { useState } from 'react';

export default function Trip() {
  const [value, setValue] = useState<DateRange | null>({ start: '2030-07-14', end: '2030-07-21' });
  return (
    <>
      <DateRangeField label="Trip" value={value} onChange={setValue} />
      <output>{JSON.stringify(value)}</output>
    </>
  );
}
