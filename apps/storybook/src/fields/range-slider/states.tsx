import { RangeSlider } from '@fieldwright/react';

export default function States() {
  return (
    <>
      <RangeSlider label="Empty" defaultValue={null} />
      <RangeSlider label="Out of range" defaultValue={[20, 120]} />
      <RangeSlider label="Reversed" defaultValue={[70, 30]} />
    </>
  );
}
