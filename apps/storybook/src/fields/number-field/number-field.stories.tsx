import { NumberField } from '@fieldwright/react';
import type { Meta } from '@storybook/react-vite';
import { example } from '../../manual/example.tsx';
import { playground } from '../../manual/playground/playground.tsx';
import PopulationExample from './population.tsx';
import populationCode from './population.tsx?raw';
import QuantityExample from './quantity.tsx';
import quantityCode from './quantity.tsx?raw';
import ClampedExample from './clamped.tsx';
import clampedCode from './clamped.tsx?raw';
import ExactExample from './exact.tsx';
import exactCode from './exact.tsx?raw';

export default {
  id: 'fields-numberfield',
  title: 'Fields/Numbers/NumberField',
  component: NumberField,
  tags: ['!dev'],
} satisfies Meta;

export const Population = example(PopulationExample, populationCode);
export const Quantity = example(QuantityExample, quantityCode);
export const Clamped = example(ClampedExample, clampedCode);
export const Exact = example(ExactExample, exactCode);

export const Playground = { ...playground(NumberField, { label: 'Quantity', value: 1234.5 }), tags: ['dev'] };
