import { FocusGroup } from '@fieldwright/focus/react';
import { Button, CurrencyField, KeyboardToolbar, TextField } from '@fieldwright/react';
import { useState } from 'react';

export default function Transfer() {
  const [amount, setAmount] = useState<number | null>(null);
  return (
    <FocusGroup as="form" enterAdvances onSubmit={(event) => event.preventDefault()}>
      <CurrencyField label="Amount" currency="EUR" min={0} value={amount} onChange={setAmount} />
      <TextField label="Reference" />
      <Button type="submit">Send</Button>
      <KeyboardToolbar dismissOnTapOutside>
        <button type="button" onClick={() => setAmount(250)}>
          Full balance
        </button>
      </KeyboardToolbar>
    </FocusGroup>
  );
}
