import { PatternField } from '@fieldwright/react';

// Was: <InputMask mask="aa-9999" />
export default function Reference() {
  return <PatternField label="Reference" description="Two letters, four digits" pattern="AA-####" case="upper" guide />;
}
