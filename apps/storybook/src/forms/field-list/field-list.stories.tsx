import { FieldList } from '@fieldwright/react-hook-form';
import type { Meta } from '@storybook/react-vite';
import { example } from '../../manual/example.tsx';
import GuestsExample from './guests.tsx';
import guestsCode from './guests.tsx?raw';

export default { title: 'Forms/FieldList', component: FieldList, tags: ['!dev'] } satisfies Meta;

export const Guests = example(GuestsExample, guestsCode);
