import { ErrorSummary } from '@fieldwright/react';
import type { Meta } from '@storybook/react-vite';
import { example } from '../../manual/example.tsx';
import ContactExample from './contact.tsx';
import contactCode from './contact.tsx?raw';

export default { title: 'Forms/ErrorSummary', component: ErrorSummary, tags: ['!dev'] } satisfies Meta;

export const Contact = example(ContactExample, contactCode);
