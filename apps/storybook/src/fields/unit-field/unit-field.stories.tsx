import { UnitField } from '@fieldwright/react';
import type { Meta } from '@storybook/react-vite';
import { example } from '../../manual/example.tsx';
import { playground } from '../../manual/playground/playground.tsx';
import WeightExample from './weight.tsx';
import weightCode from './weight.tsx?raw';
import NoticeExample from './notice.tsx';
import noticeCode from './notice.tsx?raw';

export default {
  id: 'fields-unitfield',
  title: 'Fields/Numbers/UnitField',
  component: UnitField,
  tags: ['!dev'],
} satisfies Meta;

export const Weight = example(WeightExample, weightCode);
export const Notice = example(NoticeExample, noticeCode);

export const Playground = {
  ...playground(UnitField, { label: 'Weight', value: 72.5, unit: 'kilogram' }),
  tags: ['dev'],
};
