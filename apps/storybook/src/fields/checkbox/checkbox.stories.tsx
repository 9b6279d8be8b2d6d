import { Checkbox } from '@fieldwright/react';
import type { Meta } from '@storybook/react-vite';
import { example } from '../../manual/example.tsx';
import { playground } from '../../manual/playground/playground.tsx';
import ReceiptExample from './receipt.tsx';
import receiptCode from './receipt.tsx?raw';
import TermsExample from './terms.tsx';
import termsCode from './terms.tsx?raw';
import SelectAllExample from './select-all.tsx';
import selectAllCode from './select-all.tsx?raw';
import StatesExample from './states.tsx';
import statesCode from './states.tsx?raw';

export default {
  id: 'fields-checkbox',
  title: 'Fields/Choices/Checkbox',
  component: Checkbox,
  tags: ['!dev'],
} satisfies Meta;

export const Receipt = example(ReceiptExample, receiptCode);
export const Terms = example(TermsExample, termsCode);
export const SelectAll = example(SelectAllExample, selectAllCode);
export const States = example(StatesExample, statesCode);

export const Playground = { ...playground(Checkbox, { label: 'Send me a receipt', value: true }), tags: ['dev'] };
