import { PatternField } from '@fieldwright/react';
import { useState } from 'react';

export default function TaxId() {
  const [value, setValue] = useState<string | null>(null);
  return (
    <>
      <PatternField
        label="CPF or CNPJ"
        pattern={(digits) => (digits.length > 11 ? '##.###.###/####-##' : '###.###.###-##')}
        value={value}
        onChange={setValue}
      />
      <output>{JSON.stringify(value)}</output>
    </>
  );
}
