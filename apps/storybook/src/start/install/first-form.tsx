import { Button, CurrencyField, DateField, TextField } from '@fieldwright/react';
import { email, trim } from '@fieldwright/validators';
import { useState, type SyntheticEvent } from 'react';

export default function FirstForm() {
  const [sent, setSent] = useState('');

  // It is called only when every field is valid.
  function send(event: SyntheticEvent<HTMLFormElement>) {
    event.preventDefault();
    setSent(JSON.stringify(Object.fromEntries(new FormData(event.currentTarget))));
  }

  return (
    <form onSubmit={send}>
      <TextField name="email" label="Email" type="email" rules={[trim(), email()]} required />
      <CurrencyField name="amount" label="Amount" currency="USD" min={5} required />
      <DateField name="due" label="Due date" />
      <Button type="submit">Send invoice</Button>
      <output>{sent}</output>
    </form>
  );
}
