import { DatePickerField } from '@fieldwright/react';
import { useState } from 'react';

function isUnavailable(date: string) {
  // An ISO date is midnight in UTC, so its weekday is read in UTC too.
  const weekday = new Date(date).getUTCDay();
  return (weekday === 0 || weekday === 6) && 'There are no deliveries at weekends';
}

export default function Delivery() {
  const [value, setValue] = useState<string | null>(null);
  return (
    <>
      <DatePickerField
        label="Delivery day"
        description="A weekday in July or August 2030"
        min="2030-07-01"
        max="2030-08-31"
        isUnavailable={isUnavailable}
        value={value}
        onChange={setValue}
      />
      <output>{JSON.stringify(value)}</output>
    </>
  );
}
