import { currencyFormat } from '@fieldwright/formatters';
import { TagsField } from '@fieldwright/react';
import { useState } from 'react';

const dollars = currencyFormat({ currency: 'USD', min: 1 });

export default function Amounts() {
  const [value, setValue] = useState([25, 1000]);
  return (
    <>
      <TagsField label="Suggested gifts" format={dollars} value={value} onChange={setValue} />
      <output>{JSON.stringify(value)}</output>
    </>
  );
}
