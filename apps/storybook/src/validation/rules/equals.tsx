import { TextField } from '@fieldwright/react';
import { equals } from '@fieldwright/validators';

export default function EqualsExample() {
  return <TextField label="Type DELETE to confirm" rules={[equals('DELETE', 'Type DELETE in capitals')]} />;
}
