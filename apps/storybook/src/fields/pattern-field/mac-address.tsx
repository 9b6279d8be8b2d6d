import { PatternField } from '@fieldwright/react';
import { useState } from 'react';

export default function MacAddress() {
  const [value, setValue] = useState<string | null>(null);
  return (
    <>
      <PatternField
        label="MAC address"
        pattern="HH:HH:HH:HH:HH:HH"
        tokens={{ H: /[0-9a-f]/ }}
        case="upper"
        guide="·"
        value={value}
        onChange={setValue}
      />
      <output>{JSON.stringify(value)}</output>
    </>
  );
}
