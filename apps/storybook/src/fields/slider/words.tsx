import { Slider } from '@fieldwright/react';

const levels = ['Cautious', 'Balanced', 'Adventurous'];

export default function Words() {
  return <Slider label="Risk" max={2} defaultValue={1} format={(level) => levels[level] ?? ''} />;
}
