import { RadioGroup } from '@fieldwright/react';
import { useState } from 'react';

export default function YesOrNo() {
  const [value, setValue] = useState<boolean | null>(null);
  return (
    <>
      <RadioGroup
        label="Are you registered for VAT?"
        orientation="horizontal"
        required
        options={[
          { value: true, label: 'Yes' },
          { value: false, label: 'No' },
        ]}
        value={value}
        onChange={setValue}
      />
      <output>{JSON.stringify(value)}</output>
    </>
  );
}
