import { CurrencyField, ErrorSummary, Form, SubmitButton, TextField } from '@fieldwright/react-hook-form';
import { email, min, required } from '@fieldwright/validators';
import { useForm } from 'react-hook-form';

interface Gift {
  email: string;
  amount: number | null;
}

async function save({ amount }: Gift) {
  await new Promise((resolve) => setTimeout(resolve, 500));
  if (amount! > 1000) return { amount: 'Call us for gifts above €1,000' };
}

export default function Donation() {
  const form = useForm<Gift>({ defaultValues: { email: '', amount: null } });
  return (
    <Form form={form} onSubmit={save}>
      <ErrorSummary />
      <TextField control={form.control} name="email" label="Email" rules={[required(), email()]} />
      <CurrencyField control={form.control} name="amount" label="Amount" currency="EUR" rules={[required(), min(5)]} />
      <SubmitButton>Donate</SubmitButton>
      <output>{form.formState.isSubmitSuccessful && 'Thank you'}</output>
    </Form>
  );
}
