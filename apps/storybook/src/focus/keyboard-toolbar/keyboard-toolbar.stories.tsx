import { KeyboardToolbar } from '@fieldwright/react';
import type { Meta } from '@storybook/react-vite';
import { example } from '../../manual/example.tsx';
import TransferExample from './transfer.tsx';
import transferCode from './transfer.tsx?raw';

export default { title: 'Focus/KeyboardToolbar', component: KeyboardToolbar, tags: ['!dev'] } satisfies Meta;

export const Transfer = example(TransferExample, transferCode);
