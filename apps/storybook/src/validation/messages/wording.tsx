import { FieldProvider, TextField } from '@fieldwright/react';
import { minLength, required } from '@fieldwright/validators';

const messages = {
  required: 'We need this to go on',
  'too-short': { one: 'Type at least one character', other: 'Type at least {min} characters' },
};

export default function WordingExample() {
  return (
    <FieldProvider messages={messages}>
      <TextField label="Nickname" rules={[required(), minLength(3)]} />
    </FieldProvider>
  );
}
