import * as fields from '@fieldwright/react';
import * as bound from '@fieldwright/react-hook-form';
import * as phone from '@fieldwright/react/phone';
import { expect, test } from 'vitest';
import * as sheets from './sheets.stories.tsx';

const DRAW_NOTHING = ['FieldProvider', 'Form'];

test('every exported component has a sheet of states', () => {
  // A bound field draws the plain field of the same name.
  const components = Object.keys({ ...fields, ...phone, ...bound }).filter((name) => /^[A-Z]/.test(name));
  expect(components.filter((name) => !(name in sheets))).toEqual(DRAW_NOTHING);
});
