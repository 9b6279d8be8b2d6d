import { SearchField } from '@fieldwright/react';
import type { Meta } from '@storybook/react-vite';
import { example } from '../../manual/example.tsx';
import { playground } from '../../manual/playground/playground.tsx';
import PayeesExample from './payees.tsx';
import payeesCode from './payees.tsx?raw';
import OnEnterExample from './on-enter.tsx';
import onEnterCode from './on-enter.tsx?raw';

export default {
  id: 'fields-searchfield',
  title: 'Fields/Text/SearchField',
  component: SearchField,
  tags: ['!dev'],
} satisfies Meta;

export const Payees = example(PayeesExample, payeesCode);
export const OnEnter = example(OnEnterExample, onEnterCode);

export const Playground = { ...playground(SearchField, { label: 'Search', value: '' }), tags: ['dev'] };
