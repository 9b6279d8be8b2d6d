import { CurrencyField, TextField } from '@fieldwright/react';

export default function Frame() {
  return (
    <>
      <TextField
        label="Shop address"
        description="Where customers find you"
        startAdornment="https://"
        endAdornment=".example"
        required
      />
      <TextField label="Reference" defaultValue="Invoice 1042" clearable />
      <CurrencyField label="Transfer" currency="USD" defaultValue={5000} error="This is more than your daily limit" />
    </>
  );
}
