import { CardExpiryField } from '@fieldwright/react';
import { useState } from 'react';

export default function Expiry() {
  const [value, setValue] = useState<string | null>(null);
  return (
    <>
      <CardExpiryField label="Expiry date" value={value} onChange={setValue} />
      <output>{JSON.stringify(value)}</output>
    </>
  );
}
