import type { Meta } from '@storybook/react-vite';
import { example } from '../../manual/example.tsx';
import ReferenceExample from './reference.tsx';
import referenceCode from './reference.tsx?raw';
import SalaryExample from './salary.tsx';
import salaryCode from './salary.tsx?raw';

export default { title: 'Start/Migrating', tags: ['!dev'] } satisfies Meta;

export const Salary = example(SalaryExample, salaryCode);
export const Reference = example(ReferenceExample, referenceCode);
