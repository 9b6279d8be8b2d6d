import { countryOptions, MultiSelectField } from '@fieldwright/react';
import { maxLength } from '@fieldwright/validators';
import { useState } from 'react';

export default function Markets() {
  const [value, setValue] = useState(['DE', 'JP']);
  return (
    <>
      <MultiSelectField
        label="Markets"
        description="Choose up to five. You can paste a list."
        options={countryOptions('en-US')}
        rules={[maxLength(5)]}
        value={value}
        onChange={setValue}
      />
      <output>{JSON.stringify(value)}</output>
    </>
  );
}
