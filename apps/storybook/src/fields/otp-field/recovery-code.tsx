import { OtpField } from '@fieldwright/react';
import { useState } from 'react';

export default function RecoveryCode() {
  const [value, setValue] = useState<string | null>(null);
  return (
    <>
      <OtpField
        label="Recovery code"
        length={8}
        characters="alphanumeric"
        case="upper"
        value={value}
        onChange={setValue}
      />
      <output>{JSON.stringify(value)}</output>
    </>
  );
}
