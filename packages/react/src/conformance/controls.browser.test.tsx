import { expect, test } from 'vitest';
import { conforms } from './conformance.test-kit.tsx';
import { EXPORTS, SAMPLES } from './samples.test-kit.ts';

/** The components that hold no value of their own. */
const NOT_FIELDS = [
  'Button',
  'EditableList',
  'ErrorSummary',
  'FieldProvider',
  'Fieldset',
  'KeyboardToolbar',
  'SkipLink',
];

test('every exported field has a sample', () => {
  const entries = import.meta.glob(['../*.ts', '!../internal.ts'], { eager: true });
  const components = Object.values(entries).flatMap((entry) =>
    Object.keys(entry).filter((name) => /^[A-Z]/.test(name)),
  );
  expect(Object.keys(SAMPLES).sort()).toEqual(components.filter((name) => !NOT_FIELDS.includes(name)).sort());
});

for (const [name, sample] of Object.entries(SAMPLES)) conforms(name, sample.standIn ?? EXPORTS[name], sample);
