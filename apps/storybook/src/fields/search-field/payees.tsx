import { SearchField } from '@fieldwright/react';
import { useState } from 'react';

export default function Payees() {
  const [value, setValue] = useState('water');
  return (
    <>
      <SearchField label="Find a payee" placeholder="Name or account" value={value} onChange={setValue} />
      <output>{JSON.stringify(value)}</output>
    </>
  );
}
