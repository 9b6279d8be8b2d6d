import { TagsField } from '@fieldwright/react';
import { useState } from 'react';

export default function Keywords() {
  const [value, setValue] = useState(['Travel']);
  return (
    <>
      <TagsField label="Keywords" description="Press Enter or a comma after each" value={value} onChange={setValue} />
      <output>{JSON.stringify(value)}</output>
    </>
  );
}
