import { ColorField } from '@fieldwright/react';
import { useState } from 'react';

export default function Accent() {
  const [value, setValue] = useState<string | null>('#2f5fd0');
  return (
    <>
      <ColorField label="Accent colour" value={value} onChange={setValue} />
      <output>{JSON.stringify(value)}</output>
    </>
  );
}
