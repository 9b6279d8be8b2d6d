import type { Meta } from '@storybook/react-vite';
import { example } from '../../manual/example.tsx';
import FirstFieldExample from './first-field.tsx';
import firstFieldCode from './first-field.tsx?raw';
import WithRulesExample from './with-rules.tsx';
import withRulesCode from './with-rules.tsx?raw';
import InvoiceFormExample from './invoice-form.tsx';
import invoiceFormCode from './invoice-form.tsx?raw';

export default { title: 'Start/Tutorial', tags: ['!dev'] } satisfies Meta;

export const FirstField = example(FirstFieldExample, firstFieldCode);
export const WithRules = example(WithRulesExample, withRulesCode);
export const InvoiceForm = example(InvoiceFormExample, invoiceFormCode);
