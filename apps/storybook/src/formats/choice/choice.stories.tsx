import type { Meta } from '@storybook/react-vite';
import { example } from '../../manual/example.tsx';
import PriorityExample from './priority.tsx';
import priorityCode from './priority.tsx?raw';
import CityExample from './city.tsx';
import cityCode from './city.tsx?raw';

export default { title: 'Formats/Choices', tags: ['!dev'] } satisfies Meta;

export const Priority = example(PriorityExample, priorityCode);
export const City = example(CityExample, cityCode);
