import { Checkbox, CheckboxGroup } from '@fieldwright/react';
import { useState } from 'react';

const accounts = ['Current', 'Savings', 'Credit card'];

export default function SelectAll() {
  const [value, setValue] = useState(['Savings']);
  return (
    <>
      <Checkbox
        label="All accounts"
        value={value.length === accounts.length}
        indeterminate={value.length > 0 && value.length < accounts.length}
        onChange={(all) => setValue(all ? accounts : [])}
      />
      <CheckboxGroup aria-label="Accounts" options={accounts} value={value} onChange={setValue} />
      <output>{JSON.stringify(value)}</output>
    </>
  );
}
