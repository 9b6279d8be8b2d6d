import { DateField } from '@fieldwright/react';
import { useState } from 'react';

export default function Birthday() {
  const [value, setValue] = useState<string | null>(null);
  return (
    <>
      <DateField
        label="Date of birth"
        autoComplete="bday"
        twoDigitYearStart={false}
        value={value}
        onChange={setValue}
      />
      <output>{JSON.stringify(value)}</output>
    </>
  );
}
