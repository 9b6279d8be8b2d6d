import { DateField } from '@fieldwright/react';
import type { Meta } from '@storybook/react-vite';
import { example } from '../../manual/example.tsx';
import { playground } from '../../manual/playground/playground.tsx';
import InvoiceExample from './invoice.tsx';
import invoiceCode from './invoice.tsx?raw';
import BirthdayExample from './birthday.tsx';
import birthdayCode from './birthday.tsx?raw';
import StayExample from './stay.tsx';
import stayCode from './stay.tsx?raw';

export default {
  id: 'fields-datefield',
  title: 'Fields/Dates and times/DateField',
  component: DateField,
  tags: ['!dev'],
} satisfies Meta;

export const Invoice = example(InvoiceExample, invoiceCode);
export const Birthday = example(BirthdayExample, birthdayCode);
export const Stay = example(StayExample, stayCode);

export const Playground = { ...playground(DateField, { label: 'Due date', value: '2025-01-31' }), tags: ['dev'] };
