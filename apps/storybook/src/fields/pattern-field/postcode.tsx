import { PatternField } from '@fieldwright/react';
import { useState } from 'react';

export default function Postcode() {
  const [value, setValue] = useState<string | null>(null);
  return (
    <>
      <PatternField
        label="Postal code"
        description="For example, K1A 0B1"
        pattern="A#A #A#"
        case="upper"
        guide
        value={value}
        onChange={setValue}
      />
      <output>{JSON.stringify(value)}</output>
    </>
  );
}
