import { TextArea } from '@fieldwright/react';
import type { Meta } from '@storybook/react-vite';
import { example } from '../../manual/example.tsx';
import { playground } from '../../manual/playground/playground.tsx';
import NoteExample from './note.tsx';
import noteCode from './note.tsx?raw';
import CountedExample from './counted.tsx';
import countedCode from './counted.tsx?raw';

export default {
  id: 'fields-textarea',
  title: 'Fields/Text/TextArea',
  component: TextArea,
  tags: ['!dev'],
} satisfies Meta;

export const Note = example(NoteExample, noteCode);
export const Counted = example(CountedExample, countedCode);

export const Playground = { ...playground(TextArea, { label: 'Note', value: '' }), tags: ['dev'] };
