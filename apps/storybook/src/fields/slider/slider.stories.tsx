import { Slider } from '@fieldwright/react';
import type { Meta } from '@storybook/react-vite';
import { example } from '../../manual/example.tsx';
import { playground } from '../../manual/playground/playground.tsx';
import LimitExample from './limit.tsx';
import limitCode from './limit.tsx?raw';
import WordsExample from './words.tsx';
import wordsCode from './words.tsx?raw';
import StatesExample from './states.tsx';
import statesCode from './states.tsx?raw';

export default {
  id: 'fields-slider',
  title: 'Fields/Numbers/Slider',
  component: Slider,
  tags: ['!dev'],
} satisfies Meta;

export const Limit = example(LimitExample, limitCode);
export const Words = example(WordsExample, wordsCode);
export const States = example(StatesExample, statesCode);

export const Playground = { ...playground(Slider, { label: 'Volume', value: 40 }), tags: ['dev'] };
