import { PatternField } from '@fieldwright/react';

// Was: <InputMask mask="aa-9999" />
export default function Reference() {
  return <PatternField label="Reference" description="Such as AB-1234" pattern="AA-####" case="upper" guide />;
}
