import { Fieldset, TextField } from '@fieldwright/react';

export default function Contact() {
  return (
    <Fieldset legend="How can we reach you?" error="Give an e-mail address or a phone number">
      <TextField label="E-mail" type="email" />
      <TextField label="Phone" type="tel" />
    </Fieldset>
  );
}
