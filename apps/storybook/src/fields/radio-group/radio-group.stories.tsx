import { RadioGroup } from '@fieldwright/react';
import type { Meta } from '@storybook/react-vite';
import { example } from '../../manual/example.tsx';
import { playground } from '../../manual/playground/playground.tsx';
import DeliveryExample from './delivery.tsx';
import deliveryCode from './delivery.tsx?raw';
import YesOrNoExample from './yes-or-no.tsx';
import yesOrNoCode from './yes-or-no.tsx?raw';

export default {
  id: 'fields-radiogroup',
  title: 'Fields/Choices/RadioGroup',
  component: RadioGroup,
  tags: ['!dev'],
} satisfies Meta;

export const Delivery = example(DeliveryExample, deliveryCode);
export const YesOrNo = example(YesOrNoExample, yesOrNoCode);

export const Playground = {
  ...playground(RadioGroup, { label: 'Contact me by', value: 'Email', options: ['Email', 'Phone', 'Post'] }),
  tags: ['dev'],
};
