import { SelectField } from '@fieldwright/react';
import type { Meta } from '@storybook/react-vite';
import { example } from '../../manual/example.tsx';
import { playground } from '../../manual/playground/playground.tsx';
import TermExample from './term.tsx';
import termCode from './term.tsx?raw';
import AccountExample from './account.tsx';
import accountCode from './account.tsx?raw';
import StatesExample from './states.tsx';
import statesCode from './states.tsx?raw';

export default {
  id: 'fields-selectfield',
  title: 'Fields/Choices/SelectField',
  component: SelectField,
  tags: ['!dev'],
} satisfies Meta;

export const Term = example(TermExample, termCode);
export const Account = example(AccountExample, accountCode);
export const States = example(StatesExample, statesCode);

export const Playground = {
  ...playground(SelectField, { label: 'Contact me by', value: 'Email', options: ['Email', 'Phone', 'Post'] }),
  tags: ['dev'],
};
