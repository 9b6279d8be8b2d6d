import { PatternField } from '@fieldwright/react';
import { useState } from 'react';

export default function OfficeLine() {
  const [value, setValue] = useState<string | null>(null);
  return (
    <>
      <PatternField label="Office line" pattern="+1 (###) ###-####" guide value={value} onChange={setValue} />
      <output>{JSON.stringify(value)}</output>
    </>
  );
}
