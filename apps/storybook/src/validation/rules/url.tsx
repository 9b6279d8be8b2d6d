import { TextField } from '@fieldwright/react';
import { trim, url } from '@fieldwright/validators';

export default function UrlExample() {
  return <TextField label="Website" inputMode="url" rules={[trim(), url()]} />;
}
