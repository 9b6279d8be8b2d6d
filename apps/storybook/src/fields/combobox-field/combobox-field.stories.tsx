import { ComboboxField } from '@fieldwright/react';
import type { Meta } from '@storybook/react-vite';
import { example } from '../../manual/example.tsx';
import { playground } from '../../manual/playground/playground.tsx';
import CountryExample from './country.tsx';
import countryCode from './country.tsx?raw';
import AccountsExample from './accounts.tsx';
import accountsCode from './accounts.tsx?raw';
import FromServerExample from './from-server.tsx';
import fromServerCode from './from-server.tsx?raw';
import CustomTextExample from './custom-text.tsx';
import customTextCode from './custom-text.tsx?raw';

export default {
  id: 'fields-comboboxfield',
  title: 'Fields/Choices/ComboboxField',
  component: ComboboxField,
  tags: ['!dev'],
} satisfies Meta;

export const Country = example(CountryExample, countryCode);
export const Accounts = example(AccountsExample, accountsCode);
export const FromServer = example(FromServerExample, fromServerCode);
export const CustomText = example(CustomTextExample, customTextCode);

export const Playground = {
  ...playground(ComboboxField, {
    label: 'Country',
    value: 'Germany',
    options: ['France', 'Germany', 'Italy', 'Spain'],
  }),
  tags: ['dev'],
};
