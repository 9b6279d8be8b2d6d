import { CurrencyField } from '@fieldwright/react';
import type { Meta } from '@storybook/react-vite';
import { example } from '../../manual/example.tsx';
import { playground } from '../../manual/playground/playground.tsx';
import PriceExample from './price.tsx';
import priceCode from './price.tsx?raw';
import CentsExample from './cents.tsx';
import centsCode from './cents.tsx?raw';
import TillExample from './till.tsx';
import tillCode from './till.tsx?raw';
import LedgerExample from './ledger.tsx';
import ledgerCode from './ledger.tsx?raw';

export default {
  id: 'fields-currencyfield',
  title: 'Fields/Numbers/CurrencyField',
  component: CurrencyField,
  tags: ['!dev'],
} satisfies Meta;

export const Price = example(PriceExample, priceCode);
export const Cents = example(CentsExample, centsCode);
export const Till = example(TillExample, tillCode);
export const Ledger = example(LedgerExample, ledgerCode);

export const Playground = {
  ...playground(CurrencyField, { label: 'Price', value: 1234.5, currency: 'USD' }),
  tags: ['dev'],
};
