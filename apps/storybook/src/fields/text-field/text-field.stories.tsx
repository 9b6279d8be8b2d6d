import { TextField } from '@fieldwright/react';
import type { Meta } from '@storybook/react-vite';
import { example } from '../../manual/example.tsx';
import { playground } from '../../manual/playground/playground.tsx';
import FullNameExample from './full-name.tsx';
import fullNameCode from './full-name.tsx?raw';
import VoucherExample from './voucher.tsx';
import voucherCode from './voucher.tsx?raw';
import NullableExample from './nullable.tsx';
import nullableCode from './nullable.tsx?raw';

export default {
  id: 'fields-textfield',
  title: 'Fields/Text/TextField',
  component: TextField,
  tags: ['!dev'],
} satisfies Meta;

export const FullName = example(FullNameExample, fullNameCode);
export const Voucher = example(VoucherExample, voucherCode);
export const Nullable = example(NullableExample, nullableCode);

export const Playground = { ...playground(TextField, { label: 'City', value: 'Oslo' }), tags: ['dev'] };
