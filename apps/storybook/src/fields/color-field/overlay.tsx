import { ColorField } from '@fieldwright/react';
import { useState } from 'react';

export default function Overlay() {
  const [value, setValue] = useState<string | null>('#2f5fd080');
  return (
    <>
      <ColorField label="Overlay" alpha value={value} onChange={setValue} />
      <output>{JSON.stringify(value)}</output>
    </>
  );
}
