import type { Meta } from '@storybook/react-vite';
import { example } from '../../manual/example.tsx';
import { showAmountInput } from './amount-input.ts';
import code from './amount-input.ts?raw';

export default { title: 'Formats/Without React', tags: ['!dev'] } satisfies Meta;

export const Amount = example(() => <div ref={(container) => showAmountInput(container!)} />, code);
