import { TextField } from '@fieldwright/react';
import { iban } from '@fieldwright/validators';

export default function IbanExample() {
  return <TextField label="IBAN" rules={[iban()]} />;
}
