import { CardExpiryField } from '@fieldwright/react';
import { useState } from 'react';

export default function LaterCharge() {
  const [value, setValue] = useState<string | null>(null);
  return (
    <>
      <CardExpiryField
        label="Expiry date"
        description="The card must last until June 2030"
        min="2030-06"
        value={value}
        onChange={setValue}
      />
      <output>{JSON.stringify(value)}</output>
    </>
  );
}
