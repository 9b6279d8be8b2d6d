import { SkipLink } from '@fieldwright/react';
import type { Meta } from '@storybook/react-vite';
import { example } from '../../manual/example.tsx';
import PageExample from './page.tsx';
import pageCode from './page.tsx?raw';

export default { title: 'Focus/SkipLink', component: SkipLink, tags: ['!dev'] } satisfies Meta;

export const Page = example(PageExample, pageCode);
