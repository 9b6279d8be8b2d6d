import { ComboboxField, countryOptions } from '@fieldwright/react';
import { useState } from 'react';

export default function Country() {
  const [value, setValue] = useState<string | null>('DE');
  return (
    <>
      <ComboboxField label="Country" options={countryOptions('en-US')} value={value} onChange={setValue} />
      <output>{JSON.stringify(value)}</output>
    </>
  );
}
