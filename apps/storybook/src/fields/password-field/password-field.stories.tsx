import { PasswordField } from '@fieldwright/react';
import type { Meta } from '@storybook/react-vite';
import { example } from '../../manual/example.tsx';
import { playground } from '../../manual/playground/playground.tsx';
import NewPasswordExample from './new-password.tsx';
import newPasswordCode from './new-password.tsx?raw';
import SignInExample from './sign-in.tsx';
import signInCode from './sign-in.tsx?raw';

export default {
  id: 'fields-passwordfield',
  title: 'Fields/Text/PasswordField',
  component: PasswordField,
  tags: ['!dev'],
} satisfies Meta;

export const NewPassword = example(NewPasswordExample, newPasswordCode);
export const SignIn = example(SignInExample, signInCode);

export const Playground = { ...playground(PasswordField, { label: 'Password', value: '' }), tags: ['dev'] };
