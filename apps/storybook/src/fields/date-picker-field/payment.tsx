import { DatePickerField } from '@fieldwright/react';
import { useState } from 'react';

export default function Payment() {
  const [value, setValue] = useState<string | null>('2030-07-15');
  return (
    <>
      <DatePickerField label="Payment date" value={value} onChange={setValue} />
      <output>{JSON.stringify(value)}</output>
    </>
  );
}
