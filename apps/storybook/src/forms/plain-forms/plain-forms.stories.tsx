import type { Meta } from '@storybook/react-vite';
import { example } from '../../manual/example.tsx';
import TransferExample from './transfer.tsx';
import transferCode from './transfer.tsx?raw';
import ActionExample from './action.tsx';
import actionCode from './action.tsx?raw';

export default { title: 'Forms/Plain forms', tags: ['!dev'] } satisfies Meta;

export const Transfer = example(TransferExample, transferCode);
export const Action = example(ActionExample, actionCode);
