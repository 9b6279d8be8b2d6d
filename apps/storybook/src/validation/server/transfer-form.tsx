import { Button, CurrencyField, TextField } from '@fieldwright/react';
import { useState, type SyntheticEvent } from 'react';
import { receiveTransfer } from './receive-transfer.ts';
import { rules } from './transfer.ts';

export default function TransferFormExample() {
  const [answer, setAnswer] = useState('');

  async function send(event: SyntheticEvent<HTMLFormElement>) {
    event.preventDefault();
    // An app would `fetch` this request. Here the handler runs in the page.
    const request = new Request('/transfers', { method: 'POST', body: new FormData(event.currentTarget) });
    const response = await receiveTransfer(request);
    setAnswer(`${response.status} ${JSON.stringify(await response.json(), null, 1)}`);
  }

  return (
    <form onSubmit={send}>
      <TextField label="Payee" name="payee" defaultValue="Example Ltd" rules={[rules.payee]} />
      <TextField label="IBAN" name="account" defaultValue="GB82 WEST 1234 5698 7654 32" rules={[rules.account]} />
      <CurrencyField label="Amount" name="amount" currency="EUR" valueAs="decimal" rules={[rules.amount]} />
      <Button type="submit">Send</Button>
      <Button type="submit" variant="secondary" formNoValidate>
        Send without checking
      </Button>
      <output>{answer}</output>
    </form>
  );
}
