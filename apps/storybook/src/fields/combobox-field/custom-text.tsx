import { ComboboxField } from '@fieldwright/react';
import { useState } from 'react';

export default function CustomText() {
  const [value, setValue] = useState<string | null>(null);
  return (
    <>
      <ComboboxField
        label="Job title"
        options={['Designer', 'Engineer', 'Manager']}
        allowCustom
        value={value}
        onChange={setValue}
      />
      <output>{JSON.stringify(value)}</output>
    </>
  );
}
