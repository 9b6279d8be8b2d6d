import type { Meta } from '@storybook/react-vite';
import { example } from '../../manual/example.tsx';
import PageSizeExample from './page-size.tsx';
import pageSizeCode from './page-size.tsx?raw';

export default { title: 'Forms/usePersistedValue', tags: ['!dev'] } satisfies Meta;

export const PageSize = example(PageSizeExample, pageSizeCode);
