import { Button, Switch, TextField } from '@fieldwright/react';

export default function Ring() {
  return (
    <>
      <TextField label="Payee" description="Press Tab to move the ring" />
      <Switch label="Save this payee" />
      <Button>Continue</Button>
    </>
  );
}
