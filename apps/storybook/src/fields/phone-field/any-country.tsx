import { PhoneField } from '@fieldwright/react/phone';
import { useState } from 'react';

export default function AnyCountry() {
  const [value, setValue] = useState<string | null>(null);
  return (
    <>
      <PhoneField label="Phone" country="GB" countryPicker value={value} onChange={setValue} />
      <output>{JSON.stringify(value)}</output>
    </>
  );
}
