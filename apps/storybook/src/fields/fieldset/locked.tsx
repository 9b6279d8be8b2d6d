import { Checkbox, Fieldset, TextField } from '@fieldwright/react';

export default function Locked() {
  return (
    <Fieldset legend="Billing address" description="The same as the delivery address." disabled>
      <TextField label="Street" defaultValue="12 Mill Lane" />
      <Checkbox label="This is a company" defaultValue={true} />
    </Fieldset>
  );
}
