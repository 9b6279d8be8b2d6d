import type { Meta } from '@storybook/react-vite';
import { example } from '../../manual/example.tsx';
import DurationExample from './duration.tsx';
import durationCode from './duration.tsx?raw';

export default { title: 'Formats/Write your own format', tags: ['!dev'] } satisfies Meta;

export const Duration = example(DurationExample, durationCode);
