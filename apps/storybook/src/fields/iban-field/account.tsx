import { IbanField } from '@fieldwright/react';
import { useState } from 'react';

export default function Account() {
  const [value, setValue] = useState<string | null>(null);
  return (
    <>
      <IbanField label="IBAN" description="Try DE89 3704 0044 0532 0130 00" value={value} onChange={setValue} />
      <output>{JSON.stringify(value)}</output>
    </>
  );
}
