import { CardExpiryField } from '@fieldwright/react';
import type { Meta } from '@storybook/react-vite';
import { example } from '../../manual/example.tsx';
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
