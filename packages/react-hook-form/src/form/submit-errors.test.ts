import { expect, test } from 'vitest';
import { readSubmitErrors } from './submit-errors.ts';

const read = (result) => Object.fromEntries(readSubmitErrors(result, { email: 'a@b.c', items: [{ sku: '' }] }));

test.each([
  ['Declined', { root: 'Declined' }],
  [
    { email: 'Taken', root: 'Declined', other: undefined },
    { email: 'Taken', root: 'Declined' },
  ],
  [{ items: [{ sku: { message: 'Gone' } }] }, { 'items.0.sku': 'Gone' }],
  [
    { errors: { 'items.0.sku': 'Gone', unknown: 'Odd' }, status: 422 },
    { 'items.0.sku': 'Gone', unknown: 'Odd' },
  ],
  [{ fieldErrors: { email: ['Taken.', 'Sorry.'] }, formErrors: [] }, { email: 'Taken. Sorry.' }],
  [{ formError: 'Declined' }, { root: 'Declined' }],
  [
    { unknown: 'Odd', email: 'Taken' },
    { unknown: 'Odd', email: 'Taken' },
  ],
])('%j is errors', (result, errors) => expect(read(result)).toEqual(errors));

test.each([
  undefined,
  null,
  '',
  1,
  {},
  new Response(),
  { id: 'a1' },
  { email: 'a@b.c' },
  { id: 1, email: 'A@B.C' },
  { errors: {} },
])('%j is a success', (result) => expect(read(result)).toEqual({}));
