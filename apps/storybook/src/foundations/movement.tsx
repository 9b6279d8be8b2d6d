import { Button, Switch, TextField } from '@fieldwright/react';
import { useState } from 'react';

export default function Movement() {
  const [pending, setPending] = useState(false);
  return (
    <>
      <TextField label="Reference" labelPlacement="floating" />
      <Switch label="Keep the button waiting" value={pending} onChange={setPending} />
      <Button pending={pending}>Send</Button>
    </>
  );
}
