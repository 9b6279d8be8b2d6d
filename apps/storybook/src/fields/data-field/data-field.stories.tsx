import { choiceFormat } from '@fieldwright/formatters';
import { DataField } from '@fieldwright/react';
import type { Meta } from '@storybook/react-vite';
import { example } from '../../manual/example.tsx';
import { playground } from '../../manual/playground/playground.tsx';
import HourExample from './hour.tsx';
import hourCode from './hour.tsx?raw';
import TagsExample from './tags.tsx';
import tagsCode from './tags.tsx?raw';

export default {
  id: 'fields-datafield',
  title: 'Fields/Codes and patterns/DataField',
  component: DataField,
  tags: ['!dev'],
} satisfies Meta;

export const Hour = example(HourExample, hourCode);
export const Tags = example(TagsExample, tagsCode);

export const Playground = {
  ...playground(DataField, { label: 'Priority', value: 'High' }, { format: choiceFormat(['Low', 'Normal', 'High']) }),
  tags: ['dev'],
};
