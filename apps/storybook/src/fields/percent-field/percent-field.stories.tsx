import { PercentField } from '@fieldwright/react';
import type { Meta } from '@storybook/react-vite';
import { example } from '../../manual/example.tsx';
import { playground } from '../../manual/playground/playground.tsx';
import RateExample from './rate.tsx';
import rateCode from './rate.tsx?raw';
import DiscountExample from './discount.tsx';
import discountCode from './discount.tsx?raw';

export default {
  id: 'fields-percentfield',
  title: 'Fields/Numbers/PercentField',
  component: PercentField,
  tags: ['!dev'],
} satisfies Meta;

export const Rate = example(RateExample, rateCode);
export const Discount = example(DiscountExample, discountCode);

export const Playground = { ...playground(PercentField, { label: 'Rate', value: 0.075 }), tags: ['dev'] };
