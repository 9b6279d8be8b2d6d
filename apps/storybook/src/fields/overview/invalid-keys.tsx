import { NumberField } from '@fieldwright/react';

export default function InvalidKeys() {
  return (
    <>
      <NumberField label="Flag" />
      <NumberField label="Refuse" invalidKeys="refuse" />
      <NumberField label="Allow" invalidKeys="allow" />
    </>
  );
}
