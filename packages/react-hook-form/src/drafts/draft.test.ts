import fc from 'fast-check';
import { expect, test } from 'vitest';
import { hasShapeOf, readDraft } from './draft.ts';

const draft = (values, texts = {}) => ({ values, texts });

test('reads what is written', () => {
  const sound = draft(
    { 'address.city': 'Oslo', total: null, items: [{ id: 1, done: false }] },
    { 'items.0.due': '31/' },
  );
  expect(readDraft(JSON.parse(JSON.stringify(sound)))).toEqual(sound);
});

test.each([
  null,
  [],
  { values: {} },
  draft([]),
  draft({}, { a: 1 }),
  draft({ '': 1 }),
  draft({ 'a..b': 1 }),
  draft({ 'a.__proto__.b': 1 }),
  draft({ 'a[constructor]': 1 }),
  draft({ 'items.4000000000.a': 1 }),
  draft(JSON.parse('{"a":{"__proto__":1}}')),
  draft(JSON.parse('{"a":1e999}')),
])('refuses %j', (data) => expect(readDraft(data)).toBeUndefined());

test('refuses data nested too deep to walk', () => {
  expect(readDraft(draft({ a: JSON.parse('['.repeat(100_000) + ']'.repeat(100_000)) }))).toBeUndefined();
});

test('gives any data back unchanged or not at all, and never throws', () => {
  const part = fc.oneof(
    fc.jsonValue(),
    fc.dictionary(fc.string(), fc.jsonValue()),
    fc.dictionary(fc.string(), fc.string()),
  );
  const data = fc.oneof(fc.anything(), fc.record({ values: part, texts: part }));
  const holds = (stored) => {
    const read = readDraft(stored);
    if (read) expect(read).toEqual(draft(stored.values, stored.texts));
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
