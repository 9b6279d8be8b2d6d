import { TextField } from '@fieldwright/react';
import { letters } from '@fieldwright/validators';

export default function LettersExample() {
  return <TextField label="Engraving" rules={[letters({ allow: ' ' })]} />;
}
