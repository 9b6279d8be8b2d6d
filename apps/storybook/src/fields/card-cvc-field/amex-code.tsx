import { CardCvcField } from '@fieldwright/react';
import { useState } from 'react';

export default function AmexCode() {
  const [value, setValue] = useState<string | null>(null);
  return (
    <>
      <CardCvcField
        label="Security code"
        description="4 digits on the front of the card"
        brand="amex"
        value={value}
        onChange={setValue}
      />
      <output>{JSON.stringify(value)}</output>
    </>
  );
}
