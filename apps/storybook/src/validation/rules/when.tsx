import { TextField } from '@fieldwright/react';
import { required, when } from '@fieldwright/validators';

export default function WhenExample() {
  return (
    <form>
      <TextField label="Company" name="company" />
      <TextField label="VAT number" name="vat" rules={[when('company', required())]} />
    </form>
  );
}
