import type { Meta } from '@storybook/react-vite';
import { example } from '../../manual/example.tsx';
import FirstFormExample from './first-form.tsx';
import firstFormCode from './first-form.tsx?raw';

export default { title: 'Start/Install', tags: ['!dev'] } satisfies Meta;

export const FirstForm = example(FirstFormExample, firstFormCode);
