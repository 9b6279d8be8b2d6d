import { CurrencyField, TextField } from '@fieldwright/react';

export default function Density() {
  return (
    <>
      <TextField label="Regular" defaultValue="Rent for March" />
      <div data-density="compact">
        <TextField label="Compact" defaultValue="Rent for March" />
        <CurrencyField label="Compact and small" size="small" currency="EUR" defaultValue={950} />
      </div>
    </>
  );
}
