import { Button } from '@fieldwright/react';
import { Form, IbanField, SubmitButton, TextField } from '@fieldwright/react-hook-form';
import { useEffect, useState } from 'react';
import { useForm } from 'react-hook-form';

export default function Steps() {
  const form = useForm({ defaultValues: { holder: '', iban: null } });
  const [step, setStep] = useState(1);
  useEffect(() => {
    if (step === 2) form.setFocus('iban');
  }, [form, step]);

  async function next() {
    if (await form.trigger('holder', { shouldFocus: true })) setStep(2);
  }

  return (
    <Form form={form}>
      <TextField name="holder" label="Account holder" required />
      {step === 1 && <Button onClick={next}>Next</Button>}
      {step === 2 && <IbanField name="iban" label="IBAN" required />}
      {step === 2 && <SubmitButton>Add account</SubmitButton>}
    </Form>
  );
}
