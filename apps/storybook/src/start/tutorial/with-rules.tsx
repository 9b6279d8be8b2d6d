import { CurrencyField, TextField } from '@fieldwright/react';
import { email, min, required, trim } from '@fieldwright/validators';

export default function WithRules() {
  return (
    <>
      <TextField label="Email" type="email" rules={[trim(), required(), email()]} />
      <CurrencyField label="Amount" currency="USD" rules={[required(), min(5)]} />
    </>
  );
}
