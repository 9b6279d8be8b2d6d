import { Button } from '@fieldwright/react';
import { useState } from 'react';

export default function Saving() {
  const [pending, setPending] = useState(false);

  async function save() {
    setPending(true);
    await new Promise((done) => setTimeout(done, 1500));
    setPending(false);
  }

  return (
    <Button variant="primary" pending={pending} onClick={save}>
      Save changes
    </Button>
  );
}
