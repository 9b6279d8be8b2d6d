import { PhoneField } from '@fieldwright/react/phone';
import { useState } from 'react';

export default function FewCountries() {
  const [value, setValue] = useState<string | null>(null);
  return (
    <>
      <PhoneField label="Phone" country="DE" countryPicker={['DE', 'AT', 'CH']} value={value} onChange={setValue} />
      <output>{JSON.stringify(value)}</output>
    </>
  );
}
