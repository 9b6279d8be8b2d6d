import { choiceFormat } from '@fieldwright/formatters';
import { DataField } from '@fieldwright/react';
import { useState } from 'react';

const cities = ['Bogotá', 'Kraków', 'São Paulo', 'Zürich'];
const cityFormat = choiceFormat(cities);

export default function City() {
  const [value, setValue] = useState<string | null>(null);
  return (
    <>
      <DataField
        label="Office"
        description="Try sao paulo or ZURICH"
        format={cityFormat}
        value={value}
        onChange={setValue}
      />
      <output>{JSON.stringify(value)}</output>
    </>
  );
}
