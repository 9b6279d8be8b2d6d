import type { Meta } from '@storybook/react-vite';
import { example } from '../../manual/example.tsx';
import FormikExample from './with-formik.tsx';
import formikCode from './with-formik.tsx?raw';
import TanStackExample from './with-tanstack.tsx';
import tanStackCode from './with-tanstack.tsx?raw';

export default { title: 'Forms/Other libraries', tags: ['!dev'] } satisfies Meta;

export const WithTanStack = example(TanStackExample, tanStackCode);
export const WithFormik = example(FormikExample, formikCode);
