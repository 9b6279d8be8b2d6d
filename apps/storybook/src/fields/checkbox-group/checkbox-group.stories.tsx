import { CheckboxGroup } from '@fieldwright/react';
import type { Meta } from '@storybook/react-vite';
import { example } from '../../manual/example.tsx';
import { playground } from '../../manual/playground/playground.tsx';
import ChannelsExample from './channels.tsx';
import channelsCode from './channels.tsx?raw';
import DaysExample from './days.tsx';
import daysCode from './days.tsx?raw';

export default {
  id: 'fields-checkboxgroup',
  title: 'Fields/Choices/CheckboxGroup',
  component: CheckboxGroup,
  tags: ['!dev'],
} satisfies Meta;

export const Channels = example(ChannelsExample, channelsCode);
export const Days = example(DaysExample, daysCode);

export const Playground = {
  ...playground(CheckboxGroup, { label: 'Contact me by', value: ['Email'], options: ['Email', 'Phone', 'Post'] }),
  tags: ['dev'],
};
