import type { Meta } from '@storybook/react-vite';
import { example } from '../../manual/example.tsx';
import TransferFormExample from './transfer-form.tsx';
import transferFormCode from './transfer-form.tsx?raw';

export default { title: 'Validation/On the server', tags: ['!dev'] } satisfies Meta;

export const TransferForm = example(TransferFormExample, transferFormCode);
