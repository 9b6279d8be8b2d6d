import { MultiSelectField } from '@fieldwright/react';
import type { Meta } from '@storybook/react-vite';
import { example } from '../../manual/example.tsx';
import { playground } from '../../manual/playground/playground.tsx';
import MarketsExample from './markets.tsx';
import marketsCode from './markets.tsx?raw';

export default {
  id: 'fields-multiselectfield',
  title: 'Fields/Choices/MultiSelectField',
  component: MultiSelectField,
  tags: ['!dev'],
} satisfies Meta;

export const Markets = example(MarketsExample, marketsCode);

export const Playground = {
  ...playground(MultiSelectField, {
    label: 'Markets',
    value: ['Germany'],
    options: ['France', 'Germany', 'Italy', 'Spain'],
  }),
  tags: ['dev'],
};
