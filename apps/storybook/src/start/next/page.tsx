import { numberFormat } from '@fieldwright/formatters';
import { Button, CurrencyField } from '@fieldwright/react';
import { min, parsed, required, validator } from '@fieldwright/validators';

// The field submits `1234.5` in every locale.
const amount = validator(parsed(numberFormat({ maximumFractionDigits: 2 })), required(), min(5));

async function donate(data: FormData) {
  'use server';
  const result = amount.validate(data.get('amount'));
  if (!result.valid) throw new Error(result.issues[0]?.message);
  console.log(result.value);
}

export default function Page() {
  return (
    <form action={donate}>
      <CurrencyField name="amount" label="Betrag" currency="EUR" min={5} required />
      <Button type="submit">Spenden</Button>
    </form>
  );
}
