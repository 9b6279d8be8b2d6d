import { IbanField } from '@fieldwright/react';
import type { Meta } from '@storybook/react-vite';
import { example } from '../../manual/example.tsx';
import { playground } from '../../manual/playground/playground.tsx';
import AccountExample from './account.tsx';
import accountCode from './account.tsx?raw';
import OneCountryExample from './one-country.tsx';
import oneCountryCode from './one-country.tsx?raw';

export default {
  id: 'fields-ibanfield',
  title: 'Fields/Payment/IbanField',
  component: IbanField,
  tags: ['!dev'],
} satisfies Meta;

export const Account = example(AccountExample, accountCode);
export const OneCountry = example(OneCountryExample, oneCountryCode);

export const Playground = { ...playground(IbanField, { label: 'IBAN', value: 'NO9386011117947' }), tags: ['dev'] };
