import { DateRangeField, type DateRange } from '@fieldwright/react';
import { useState } from 'react';

const booked = new Set(['2030-07-12', '2030-07-13']);

export default function Booking() {
  const [value, setValue] = useState<DateRange | null>(null);
  return (
    <>
      <DateRangeField
        label="Stay"
        description="In July or August 2030"
        min="2030-07-01"
        max="2030-08-31"
        isUnavailable={(date) => booked.has(date) && 'The room is taken'}
        value={value}
        onChange={setValue}
      />
      <output>{JSON.stringify(value)}</output>
    </>
  );
}
