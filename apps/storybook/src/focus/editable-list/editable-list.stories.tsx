import { EditableList } from '@fieldwright/react';
import type { Meta } from '@storybook/react-vite';
import { example } from '../../manual/example.tsx';
import { playground } from '../../manual/playground/playground.tsx';
import ShoppingExample from './shopping.tsx';
import shoppingCode from './shopping.tsx?raw';

export default { title: 'Focus/EditableList', component: EditableList, tags: ['!dev'] } satisfies Meta;

export const Shopping = example(ShoppingExample, shoppingCode);

export const Playground = {
  ...playground(EditableList, { label: 'Shopping', value: [{ id: '1', text: 'Bread' }] }),
  tags: ['dev'],
};
