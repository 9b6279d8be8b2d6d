import { expect, test } from 'vitest';
import { isFailure, readSubmitErrors } from './read-errors.ts';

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
  [{ error: 'Declined' }, { root: 'Declined' }],
  [{ error: { message: 'Declined' }, data: null }, { root: 'Declined' }],
  [{ ok: false, message: 'Declined' }, { root: 'Declined' }],
  [{ ok: false, errors: { email: 'Taken' } }, { email: 'Taken' }],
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

test('a record that repeats what the schema made of the values is a success', () => {
  expect(readSubmitErrors({ email: 'a@b.c' }, { email: 'A@b.c' }, { email: 'a@b.c' })).toEqual([]);
});

test.each([
  [new Response('', { status: 422 }), {}, true],
  [new Error(), {}, true],
  [{ ok: false }, {}, true],
  [{ error: true }, {}, true],
  [new Response(), {}, false],
  [{ ok: true, error: null }, {}, false],
  [{ ok: false, error: 'E12' }, { ok: false, error: 'E12' }, false],
])('%o, after %j was sent, is a failure: %s', (result, sent, failed) => expect(isFailure(result, sent)).toBe(failed));
