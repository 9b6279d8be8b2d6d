import { TextField } from '@fieldwright/react';
import { useState } from 'react';

export default function Voucher() {
  const [value, setValue] = useState<string>('');
  return (
    <>
      <TextField
        label="Voucher code"
        description="Up to 8 letters and digits"
        case="upper"
        allow={/[A-Z0-9]/}
        maxLength={8}
        value={value}
        onChange={setValue}
      />
      <output>{JSON.stringify(value)}</output>
    </>
  );
}
