import { NumberField } from '@fieldwright/react';

export default function InvalidText() {
  return (
    <>
      <NumberField label="Keep" max={10} defaultValue={5} />
      <NumberField label="Revert" max={10} defaultValue={5} invalidText="revert" />
      <NumberField label="Clear" max={10} defaultValue={5} invalidText="clear" />
    </>
  );
}
