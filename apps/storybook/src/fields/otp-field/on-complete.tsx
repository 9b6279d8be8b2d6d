import { OtpField } from '@fieldwright/react';
import { useState } from 'react';

export default function OnComplete() {
  const [error, setError] = useState<string>();
  return (
    <OtpField
      label="Code"
      description="The code is 2468"
      length={4}
      error={error}
      onChange={() => setError(undefined)}
      onComplete={(code) => setError(code === '2468' ? undefined : 'That is not the code. Try again')}
    />
  );
}
