import { fileURLToPath } from 'node:url';
import * as fields from '@fieldwright/react';
import * as phone from '@fieldwright/react/phone';
import { buildIndex } from 'storybook/internal/core-server';
import { expect, test } from 'vitest';

const HOLD_NO_VALUE = ['Button', 'ErrorSummary', 'FieldProvider', 'Fieldset', 'KeyboardToolbar', 'SkipLink'];

test('every exported field has a Playground story in the sidebar', { timeout: 60_000 }, async () => {
  const { entries } = await buildIndex({ configDir: fileURLToPath(new URL('../../../.storybook', import.meta.url)) });
  const listed = Object.values(entries)
    .filter(({ name, tags }) => name === 'Playground' && tags?.includes('dev'))
    .map(({ title }) => title.split('/').at(-1));
  const exported = Object.keys({ ...fields, ...phone }).filter((name) => /^[A-Z]/.test(name));
  expect(exported.filter((name) => !listed.includes(name) && !HOLD_NO_VALUE.includes(name))).toEqual([]);
});
