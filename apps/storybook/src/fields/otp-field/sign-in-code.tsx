import { OtpField } from '@fieldwright/react';
import { useState } from 'react';

export default function SignInCode() {
  const [value, setValue] = useState<string | null>(null);
  return (
    <>
      <OtpField label="Code" description="The 6 digits that we sent you" value={value} onChange={setValue} />
      <output>{JSON.stringify(value)}</output>
    </>
  );
}
