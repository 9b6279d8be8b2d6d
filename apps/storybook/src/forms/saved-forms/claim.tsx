import { Button } from '@fieldwright/react';
import { DateField, Form, PasswordField, SubmitButton, TextArea } from '@fieldwright/react-hook-form';
import { useForm } from 'react-hook-form';

export default function Claim() {
  const form = useForm({ defaultValues: { date: null, story: '', password: '' } });
  return (
    <Form form={form} persist="claim" onSubmit={() => form.reset()}>
      <DateField name="date" label="Date of the damage" required />
      <TextArea name="story" label="What happened?" description="Type something, then reload the page." required />
      <PasswordField name="password" label="Your password" autoComplete="current-password" />
      <SubmitButton>Send claim</SubmitButton>
      <Button type="reset">Discard</Button>
    </Form>
  );
}
