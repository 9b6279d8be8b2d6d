import { FieldList, Form, SubmitButton, TextField } from '@fieldwright/react-hook-form';
import { useForm } from 'react-hook-form';

export default function Guests() {
  const form = useForm({ defaultValues: { guests: [{ name: '' }, { name: '' }] } });
  const { control } = form;
  return (
    <Form form={form}>
      <FieldList
        control={control}
        name="guests"
        legend="Guests"
        addLabel="Add a guest"
        rowLabel={(number) => `Guest ${number}`}
        min={1}
        max={6}
        reorderable
      >
        {({ name }) => <TextField control={control} name={`${name}.name`} label="Name" required />}
      </FieldList>
      <SubmitButton>Invite</SubmitButton>
    </Form>
  );
}
