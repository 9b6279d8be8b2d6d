import { RangeSlider } from '@fieldwright/react';
import type { Meta } from '@storybook/react-vite';
import { example } from '../../manual/example.tsx';
import { playground } from '../../manual/playground/playground.tsx';
import PriceExample from './price.tsx';
import priceCode from './price.tsx?raw';
import GapExample from './gap.tsx';
import gapCode from './gap.tsx?raw';
import StatesExample from './states.tsx';
import statesCode from './states.tsx?raw';

export default {
  id: 'fields-rangeslider',
  title: 'Fields/Numbers/RangeSlider',
  component: RangeSlider,
  tags: ['!dev'],
} satisfies Meta;

export const Price = example(PriceExample, priceCode);
export const Gap = example(GapExample, gapCode);
export const States = example(StatesExample, statesCode);

export const Playground = {
  ...playground(RangeSlider, { label: 'Price', value: [20, 60] }),
  tags: ['dev'],
};
