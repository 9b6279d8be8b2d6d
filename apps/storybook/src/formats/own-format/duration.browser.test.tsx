import { focusedField } from '@fieldwright/harness/focused-field';
import { press, screenOf, type } from '@fieldwright/harness/person';
import { DataField } from '@fieldwright/react';
import { expect, test } from 'vitest';
import { durationFormat } from './duration-format.ts';

test('the guide’s duration is typed, stepped, and never misread', async () => {
  const { input, held } = focusedField(DataField, { format: durationFormat });
  await type('90m');
  await press('ArrowUp');
  expect([await held(), screenOf(input)]).toEqual([105, '1h 45m|']);
  input.select();
  await type('1.5h');
  expect([await held(), screenOf(input)]).toEqual([null, '1.5h|']);
});
