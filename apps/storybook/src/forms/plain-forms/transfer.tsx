import { Button, CurrencyField, DateField } from '@fieldwright/react';
import { useState, type SyntheticEvent } from 'react';

export default function Transfer() {
  const [sent, setSent] = useState('');

  function send(event: SyntheticEvent<HTMLFormElement>) {
    event.preventDefault();
    setSent(JSON.stringify(Object.fromEntries(new FormData(event.currentTarget))));
  }

  return (
    <form onSubmit={send}>
      <CurrencyField name="amount" label="Amount" currency="USD" defaultValue={1234.5} required />
      <DateField name="date" label="Date" required />
      <Button type="submit">Transfer</Button>
      <output>{sent}</output>
    </form>
  );
}
