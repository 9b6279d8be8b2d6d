import { SelectField } from '@fieldwright/react';
import { useState } from 'react';

const accounts = [
  { id: 11, name: 'Current', kind: 'Personal' },
  { id: 12, name: 'Savings', kind: 'Personal' },
  { id: 31, name: 'Payroll', kind: 'Business' },
];
const options = accounts.map((account) => ({ value: account, label: account.name, group: account.kind }));

export default function Account() {
  const [value, setValue] = useState(accounts[0] ?? null);
  return (
    <>
      <SelectField label="Pay from" name="account" options={options} value={value} onChange={setValue} />
      <output>{JSON.stringify(value)}</output>
    </>
  );
}
