import { useField, type UseFieldOptions } from '@fieldwright/react';
import { bindField, Form, SubmitButton } from '@fieldwright/react-hook-form';
import { required } from '@fieldwright/validators';
import { useForm } from 'react-hook-form';

function PlainUpload(props: UseFieldOptions<File | null>) {
  const field = useField(props);
  return (
    <div {...field.frameProps}>
      <label {...field.labelProps}>{props.label}</label>
      <div>
        <input
          {...field.controlProps}
          type="file"
          onChange={({ target }) => field.setValue(target.files?.[0] ?? null)}
        />
      </div>
      <div {...field.messageProps}>{field.messages}</div>
    </div>
  );
}

const Upload = bindField(PlainUpload);

export default function OwnControl() {
  const form = useForm<{ receipt: File | null }>();
  return (
    <Form form={form}>
      <Upload control={form.control} name="receipt" label="Receipt" rules={[required('Choose a file')]} />
      <SubmitButton>Send</SubmitButton>
    </Form>
  );
}
