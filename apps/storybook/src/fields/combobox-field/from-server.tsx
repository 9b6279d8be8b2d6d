import { ComboboxField } from '@fieldwright/react';
import { useState } from 'react';

const projects = ['Apollo', 'Aurora', 'Borealis', 'Cascade', 'Meridian'].map((label, index) => ({
  value: index + 1,
  label,
}));

/** Stands in for `fetch(url, { signal })`. Type "fail" to see a failed load. */
async function findProjects(text: string) {
  await new Promise((resolve) => setTimeout(resolve, 600));
  if (text === 'fail') throw new Error('The server is down');
  return projects.filter(({ label }) => label.toLowerCase().includes(text.toLowerCase()));
}

export default function FromServer() {
  const [value, setValue] = useState<number | null>(3);
  return (
    <>
      <ComboboxField
        label="Project"
        loadOptions={findProjects}
        options={[{ value: 3, label: 'Borealis' }]}
        value={value}
        onChange={setValue}
      />
      <output>{JSON.stringify(value)}</output>
    </>
  );
}
