import type { Meta } from '@storybook/react-vite';
import { example } from '../../manual/example.tsx';
import AmountsExample from './amounts.tsx';
import amountsCode from './amounts.tsx?raw';
import TableRowsExample from './table-rows.tsx';
import tableRowsCode from './table-rows.tsx?raw';

export default { title: 'Start/Styling recipes', tags: ['!dev'] } satisfies Meta;

export const Amounts = example(AmountsExample, amountsCode);
export const TableRows = example(TableRowsExample, tableRowsCode);
