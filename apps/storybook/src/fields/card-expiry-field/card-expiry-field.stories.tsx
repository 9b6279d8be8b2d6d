import { CardExpiryField } from '@fieldwright/react';
import type { Meta } from '@storybook/react-vite';
import { example } from '../../manual/example.tsx';
import { playground } from '../../manual/playground/playground.tsx';
import ExpiryExample from './expiry.tsx';
import expiryCode from './expiry.tsx?raw';
import LaterChargeExample from './later-charge.tsx';
import laterChargeCode from './later-charge.tsx?raw';

export default {
  id: 'fields-cardexpiryfield',
  title: 'Fields/Payment/CardExpiryField',
  component: CardExpiryField,
  tags: ['!dev'],
} satisfies Meta;

export const Expiry = example(ExpiryExample, expiryCode);
export const LaterCharge = example(LaterChargeExample, laterChargeCode);

export const Playground = { ...playground(CardExpiryField, { label: 'Expiry', value: '2040-03' }), tags: ['dev'] };
