import { Slider } from '@fieldwright/react';

export default function States() {
  return (
    <>
      <Slider label="Read-only" readOnly defaultValue={40} />
      <Slider label="Disabled" disabled defaultValue={40} />
      <Slider label="Out of range" defaultValue={120} />
    </>
  );
}
