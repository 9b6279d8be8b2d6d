import type { Meta } from '@storybook/react-vite';
import { example } from '../manual/example.tsx';
import BrandExample from './brand.tsx';
import brandCode from './brand.tsx?raw';
import DensityExample from './density.tsx';
import densityCode from './density.tsx?raw';
import MovementExample from './movement.tsx';
import movementCode from './movement.tsx?raw';
import RingExample from './ring.tsx';
import ringCode from './ring.tsx?raw';
import ThemesExample from './themes.tsx';
import themesCode from './themes.tsx?raw';

export default { title: 'Foundations/Examples', tags: ['!dev'] } satisfies Meta;

export const Brand = example(BrandExample, brandCode);
export const Density = example(DensityExample, densityCode);
export const Movement = example(MovementExample, movementCode);
export const Ring = example(RingExample, ringCode);
export const Themes = example(ThemesExample, themesCode);
