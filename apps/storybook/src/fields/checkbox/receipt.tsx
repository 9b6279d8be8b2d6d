import { Checkbox } from '@fieldwright/react';
import { useState } from 'react';

export default function Receipt() {
  const [value, setValue] = useState(true);
  return (
    <>
      <Checkbox
        label="E-mail me a receipt"
        description="Sent once the payment clears."
        value={value}
        onChange={setValue}
      />
      <output>{JSON.stringify(value)}</output>
    </>
  );
}
