import fc from 'fast-check';
import { expect, test } from 'vitest';
import { hasShapeOf, readStoredForm } from './stored-format.ts';

const saved = (values, texts = {}) => ({ values, texts });

test('reads what is written', () => {
  const sound = saved(
    { 'address.city': 'Oslo', total: null, items: [{ id: 1, done: false }] },
    { 'items.0.due': '31/' },
  );
  expect(readStoredForm(JSON.parse(JSON.stringify(sound)))).toEqual(sound);
});

test.each([
  null,
  [],
  { values: {} },
  saved([]),
  saved({}, { a: 1 }),
  saved({ '': 1 }),
  saved({ 'a..b': 1 }),
  saved({ 'a.__proto__.b': 1 }),
  saved({ 'a[constructor]': 1 }),
  saved({ 'items.4000000000.a': 1 }),
  saved(JSON.parse('{"a":{"__proto__":1}}')),
  saved(JSON.parse('{"a":1e999}')),
])('refuses %j', (data) => expect(readStoredForm(data)).toBeUndefined());

test('refuses data nested too deep to walk', () => {
  expect(readStoredForm(saved({ a: JSON.parse('['.repeat(100_000) + ']'.repeat(100_000)) }))).toBeUndefined();
});

test('gives any data back unchanged or not at all, and never throws', () => {
  const part = fc.oneof(
    fc.jsonValue(),
    fc.dictionary(fc.string(), fc.jsonValue()),
    fc.dictionary(fc.string(), fc.string()),
  );
  const data = fc.oneof(fc.anything(), fc.record({ values: part, texts: part }));
  const holds = (stored) => {
    const read = readStoredForm(stored);
    if (read) expect(read).toEqual(saved(stored.values, stored.texts));
  };
  fc.assert(fc.property(data, holds), { seed: 1, numRuns: 500 });
});

test.each([
  [1, 2, true],
  [null, 'a', true],
  ['a', null, true],
  ['1', 1, false],
  [{}, new Date(0), false],
  [[{ a: 1 }, { b: 'x' }], [{ a: 0 }], true],
  [[{ a: 1 }, { a: 'x' }], [{ a: 0 }], false],
  [{}, [], false],
])('%j has the shape of %j: %s', (value, sample, fits) => expect(hasShapeOf(value, sample)).toBe(fits));
