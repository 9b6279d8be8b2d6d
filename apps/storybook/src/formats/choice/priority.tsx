import { choiceFormat } from '@fieldwright/formatters';
import { DataField } from '@fieldwright/react';
import { useState } from 'react';

const priorityFormat = choiceFormat({
  choices: [
    { value: 1, label: 'Low' },
    { value: 2, label: 'Normal' },
    { value: 3, label: 'Urgent' },
  ],
});

export default function Priority() {
  const [value, setValue] = useState<1 | 2 | 3 | null>(2);
  return (
    <>
      <DataField
        label="Priority"
        description="Low, Normal or Urgent"
        format={priorityFormat}
        value={value}
        onChange={setValue}
      />
      <output>{JSON.stringify(value)}</output>
    </>
  );
}
