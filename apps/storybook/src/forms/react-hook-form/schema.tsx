import { DateField, Form, SubmitButton, withFields } from '@fieldwright/react-hook-form';
import { zodResolver } from '@hookform/resolvers/zod';
import { useForm } from 'react-hook-form';
import { z } from 'zod';

const stay = z
  .object({ arrival: z.string('Enter a date'), departure: z.string('Enter a date') })
  .refine(({ arrival, departure }) => arrival < departure, { path: ['departure'], message: 'Leave after you arrive' });

export default function Schema() {
  const form = useForm({ resolver: withFields(zodResolver(stay)) });
  return (
    <Form form={form}>
      <DateField control={form.control} name="arrival" label="Arrival" />
      <DateField control={form.control} name="departure" label="Departure" />
      <SubmitButton>Book</SubmitButton>
      <output>{form.formState.isSubmitSuccessful && 'Booked'}</output>
    </Form>
  );
}
