import { PatternField } from '@fieldwright/react';
import { useState } from 'react';

export default function ZipCode() {
  const [value, setValue] = useState<string | null>(null);
  return (
    <>
      <PatternField label="ZIP code" pattern={['#####', '#####-####']} value={value} onChange={setValue} />
      <output>{JSON.stringify(value)}</output>
    </>
  );
}
