import { Button, CurrencyField, TextField } from '@fieldwright/react';
import { email, min, required, trim } from '@fieldwright/validators';
import { useState, type SyntheticEvent } from 'react';

// Replace this with a request to your server.
async function sendInvoice(data: FormData): Promise<{ amountError?: string }> {
  return Number(data.get('amount')) > 1000 ? { amountError: 'Your plan allows invoices up to $1,000' } : {};
}

export default function InvoiceForm() {
  const [amountError, setAmountError] = useState<string>();
  const [status, setStatus] = useState('');

  // Called only when every field is valid.
  async function submit(event: SyntheticEvent<HTMLFormElement>) {
    event.preventDefault();
    const data = new FormData(event.currentTarget);
    const response = await sendInvoice(data);
    setAmountError(response.amountError);
    setStatus(response.amountError ? '' : `Sent ${JSON.stringify(Object.fromEntries(data))}`);
  }

  return (
    <form onSubmit={submit}>
      <TextField name="email" label="Email" type="email" rules={[trim(), required(), email()]} />
      <CurrencyField
        name="amount"
        label="Amount"
        currency="USD"
        rules={[required(), min(5)]}
        error={amountError}
        onChange={() => setAmountError(undefined)}
      />
      <Button type="submit">Send invoice</Button>
      <p>
        <output>{status}</output>
      </p>
    </form>
  );
}
