import { PhoneField } from '@fieldwright/react/phone';
import { useState } from 'react';

export default function Mobile() {
  const [value, setValue] = useState<string | null>(null);
  return (
    <>
      <PhoneField
        label="Phone"
        description="Try 212 555 0123 or +33 6 39 98 00 00"
        country="US"
        value={value}
        onChange={setValue}
      />
      <output>{JSON.stringify(value)}</output>
    </>
  );
}
