import { DataField } from '@fieldwright/react';
import { useState } from 'react';

export default function Tags() {
  const [value, setValue] = useState<string[] | null>(['urgent', 'billing']);
  return (
    <>
      <DataField<string[]>
        label="Tags"
        description="Separate them with commas or spaces"
        format={{
          format: (tags) => tags.join(', '),
          parse: (text) => ({ status: 'valid', value: text.split(/[,\s]+/).filter(Boolean) }),
        }}
        value={value}
        onChange={setValue}
      />
      <output>{JSON.stringify(value)}</output>
    </>
  );
}
