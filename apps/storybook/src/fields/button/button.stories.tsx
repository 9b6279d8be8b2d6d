import { Button } from '@fieldwright/react';
import type { Meta } from '@storybook/react-vite';
import { example } from '../../manual/example.tsx';
import VariantsExample from './variants.tsx';
import variantsCode from './variants.tsx?raw';
import SizesExample from './sizes.tsx';
import sizesCode from './sizes.tsx?raw';
import SavingExample from './saving.tsx';
import savingCode from './saving.tsx?raw';

export default { title: 'Fields/Button', component: Button, tags: ['!dev'] } satisfies Meta;

export const Variants = example(VariantsExample, variantsCode);
export const Sizes = example(SizesExample, sizesCode);
export const Saving = example(SavingExample, savingCode);
