import { TextField } from '@fieldwright/react';
import { uppercase } from '@fieldwright/validators';

export default function UppercaseExample() {
  return <TextField label="Postcode" rules={[uppercase()]} />;
}
