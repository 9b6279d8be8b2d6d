import { Switch } from '@fieldwright/react';
import { useState } from 'react';

export default function Alerts() {
  const [value, setValue] = useState(true);
  return (
    <>
      <Switch
        label="Payment alerts"
        description="A message for each payment over $100."
        value={value}
        onChange={setValue}
      />
      <output>{JSON.stringify(value)}</output>
    </>
  );
}
