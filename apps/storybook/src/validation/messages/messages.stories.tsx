import type { Meta } from '@storybook/react-vite';
import { example } from '../../manual/example.tsx';
import GermanExample from './german.tsx';
import germanCode from './german.tsx?raw';
import WordingExample from './wording.tsx';
import wordingCode from './wording.tsx?raw';

export default { title: 'Validation/Messages', tags: ['!dev'] } satisfies Meta;

export const German = example(GermanExample, germanCode);
export const Wording = example(WordingExample, wordingCode);
