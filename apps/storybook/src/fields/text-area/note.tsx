import { TextArea } from '@fieldwright/react';
import { useState } from 'react';

export default function Note() {
  const [value, setValue] = useState('');
  return (
    <>
      <TextArea label="Note for the driver" value={value} onChange={setValue} />
      <output>{JSON.stringify(value)}</output>
    </>
  );
}
