import { TextField } from '@fieldwright/react';
import { useState } from 'react';

export default function ServerErrorExample() {
  const [error, setError] = useState<string | undefined>('This voucher has been used. Enter another');
  return <TextField label="Voucher" defaultValue="SPRING" error={error} onChange={() => setError(undefined)} />;
}
