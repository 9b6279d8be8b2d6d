import { OtpField } from '@fieldwright/react';
import type { Meta } from '@storybook/react-vite';
import { example } from '../../manual/example.tsx';
import { playground } from '../../manual/playground/playground.tsx';
import SignInCodeExample from './sign-in-code.tsx';
import signInCodeCode from './sign-in-code.tsx?raw';
import OnCompleteExample from './on-complete.tsx';
import onCompleteCode from './on-complete.tsx?raw';
import RecoveryCodeExample from './recovery-code.tsx';
import recoveryCodeCode from './recovery-code.tsx?raw';

export default {
  id: 'fields-otpfield',
  title: 'Fields/Codes and patterns/OtpField',
  component: OtpField,
  tags: ['!dev'],
} satisfies Meta;

export const SignInCode = example(SignInCodeExample, signInCodeCode);
export const OnComplete = example(OnCompleteExample, onCompleteCode);
export const RecoveryCode = example(RecoveryCodeExample, recoveryCodeCode);

export const Playground = { ...playground(OtpField, { label: 'Code', value: '402917' }), tags: ['dev'] };
