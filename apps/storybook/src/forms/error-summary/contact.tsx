import { Button, ErrorSummary, RadioGroup, TextField } from '@fieldwright/react';
import { email, required } from '@fieldwright/validators';

export default function Contact() {
  return (
    <form onSubmit={(event) => event.preventDefault()}>
      <ErrorSummary />
      <TextField name="email" label="Email" rules={[required('Enter your email address'), email()]} />
      <RadioGroup name="topic" label="Topic" options={['Billing', 'Delivery']} rules={[required('Choose a topic')]} />
      <Button type="submit">Send</Button>
    </form>
  );
}
