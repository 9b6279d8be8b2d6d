import { Checkbox } from '@fieldwright/react';

export default function States() {
  return (
    <>
      <Checkbox label="Small" size="small" defaultValue={true} />
      <Checkbox label="Large" size="large" defaultValue={true} />
      <Checkbox label="Read-only" readOnly defaultValue={true} />
      <Checkbox label="Disabled" disabled />
      <Checkbox label="I accept the terms" required error="Accept the terms to go on" />
    </>
  );
}
