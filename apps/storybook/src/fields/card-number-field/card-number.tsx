import { CardNumberField } from '@fieldwright/react';
import { useState } from 'react';

export default function CardNumber() {
  const [value, setValue] = useState<string | null>(null);
  return (
    <>
      <CardNumberField
        label="Card number"
        description="Try 4111 1111 1111 1111 or 3782 822463 10005"
        value={value}
        onChange={setValue}
      />
      <output>{JSON.stringify(value)}</output>
    </>
  );
}
