import { Fieldset, TextField } from '@fieldwright/react';

export default function Address() {
  return (
    <Fieldset legend="Delivery address" description="We deliver on working days.">
      <TextField label="Street" autoComplete="address-line1" />
      <TextField label="Town" autoComplete="address-level2" />
    </Fieldset>
  );
}
