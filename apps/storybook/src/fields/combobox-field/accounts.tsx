import { ComboboxField } from '@fieldwright/react';

const accounts = [
  { value: 4010, label: 'Flights', group: 'Travel', keywords: ['4010', 'plane'] },
  { value: 4020, label: 'Hotels', group: 'Travel', keywords: ['4020'], description: 'Breakfast included' },
  { value: 5010, label: 'Stationery', group: 'Office', keywords: ['5010', 'paper'] },
  { value: 5090, label: 'Fax', group: 'Office', disabled: true, description: 'Closed' },
];

export default function Accounts() {
  return (
    <ComboboxField
      label="Account"
      options={accounts}
      renderOption={(option, { label }) => (
        <>
          {label} <small>{option.value}</small>
        </>
      )}
    />
  );
}
