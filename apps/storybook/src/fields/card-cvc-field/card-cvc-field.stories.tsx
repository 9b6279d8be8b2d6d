import { CardCvcField } from '@fieldwright/react';
import type { Meta } from '@storybook/react-vite';
import { example } from '../../manual/example.tsx';
import { playground } from '../../manual/playground/playground.tsx';
import SecurityCodeExample from './security-code.tsx';
import securityCodeCode from './security-code.tsx?raw';
import AmexCodeExample from './amex-code.tsx';
import amexCodeCode from './amex-code.tsx?raw';

export default {
  id: 'fields-cardcvcfield',
  title: 'Fields/Payment/CardCvcField',
  component: CardCvcField,
  tags: ['!dev'],
} satisfies Meta;

export const SecurityCode = example(SecurityCodeExample, securityCodeCode);
export const AmexCode = example(AmexCodeExample, amexCodeCode);

export const Playground = {
  ...playground(CardCvcField, { label: 'Security code', value: '123', brand: 'visa' }),
  tags: ['dev'],
};
