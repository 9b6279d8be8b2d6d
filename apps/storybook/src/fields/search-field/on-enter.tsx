import { SearchField } from '@fieldwright/react';
import { useState } from 'react';

export default function OnEnter() {
  const [value, setValue] = useState('');
  return (
    <>
      <SearchField aria-label="Search payments" placeholder="Search payments" onSearch={setValue} />
      <output>{JSON.stringify(value)}</output>
    </>
  );
}
