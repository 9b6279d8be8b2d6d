import { ColorField } from '@fieldwright/react';
import type { Meta } from '@storybook/react-vite';
import { example } from '../../manual/example.tsx';
import { playground } from '../../manual/playground/playground.tsx';
import AccentExample from './accent.tsx';
import accentCode from './accent.tsx?raw';
import OverlayExample from './overlay.tsx';
import overlayCode from './overlay.tsx?raw';

export default {
  id: 'fields-colorfield',
  title: 'Fields/Codes and patterns/ColorField',
  component: ColorField,
  tags: ['!dev'],
} satisfies Meta;

export const Accent = example(AccentExample, accentCode);
export const Overlay = example(OverlayExample, overlayCode);

export const Playground = { ...playground(ColorField, { label: 'Colour', value: '#0b6b5f' }), tags: ['dev'] };
