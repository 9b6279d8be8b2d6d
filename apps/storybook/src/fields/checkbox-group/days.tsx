import { CheckboxGroup } from '@fieldwright/react';
import { minLength, required } from '@fieldwright/validators';
import { useState } from 'react';

const days = ['Mon', 'Tue', 'Wed', 'Thu', 'Fri'].map((label, index) => ({ value: index + 1, label }));

export default function Days() {
  const [value, setValue] = useState<number[]>([]);
  return (
    <>
      <CheckboxGroup
        label="Delivery days"
        description="Choose two or more."
        orientation="horizontal"
        options={days}
        rules={[required(), minLength(2)]}
        value={value}
        onChange={setValue}
      />
      <output>{JSON.stringify(value)}</output>
    </>
  );
}
