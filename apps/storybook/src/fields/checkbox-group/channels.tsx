import { CheckboxGroup } from '@fieldwright/react';
import { useState } from 'react';

const channels = [
  { value: 'email', label: 'E-mail' },
  { value: 'sms', label: 'Text message', description: 'Your network may charge for these.' },
  { value: 'post', label: 'Post', disabled: true },
];

export default function Channels() {
  const [value, setValue] = useState(['email']);
  return (
    <>
      <CheckboxGroup label="Tell me by" options={channels} value={value} onChange={setValue} />
      <output>{JSON.stringify(value)}</output>
    </>
  );
}
