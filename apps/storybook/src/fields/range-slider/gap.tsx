import { RangeSlider } from '@fieldwright/react';
import { check } from '@fieldwright/validators';

const twoHours = check(([from, to]: [number, number]) => to - from >= 2, { message: 'Allow 2 hours or more' });

export default function Gap() {
  return (
    <RangeSlider
      label="Delivery"
      min={8}
      max={20}
      defaultValue={[10, 14]}
      format={(hour) => `${hour}:00`}
      rules={[twoHours]}
    />
  );
}
