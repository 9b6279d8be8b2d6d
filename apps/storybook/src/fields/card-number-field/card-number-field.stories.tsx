import { CardNumberField } from '@fieldwright/react';
import type { Meta } from '@storybook/react-vite';
import { example } from '../../manual/example.tsx';
import { playground } from '../../manual/playground/playground.tsx';
import CardNumberExample from './card-number.tsx';
import cardNumberCode from './card-number.tsx?raw';
import WholeCardExample from './whole-card.tsx';
import wholeCardCode from './whole-card.tsx?raw';
import AcceptedBrandsExample from './accepted-brands.tsx';
import acceptedBrandsCode from './accepted-brands.tsx?raw';

export default {
  id: 'fields-cardnumberfield',
  title: 'Fields/Payment/CardNumberField',
  component: CardNumberField,
  tags: ['!dev'],
} satisfies Meta;

export const CardNumber = example(CardNumberExample, cardNumberCode);
export const WholeCard = example(WholeCardExample, wholeCardCode);
export const AcceptedBrands = example(AcceptedBrandsExample, acceptedBrandsCode);

export const Playground = {
  ...playground(CardNumberField, { label: 'Card number', value: '4242424242424242' }),
  tags: ['dev'],
};
