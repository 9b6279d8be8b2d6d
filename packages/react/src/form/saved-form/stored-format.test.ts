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

test('an odd entry does not void the others', () => {
  const sound = saved({ a: 1, 'items[0].sku': 'A', kind: { prototype: true } }, { 'due.10234': '31/' });
  const odd = {
    values: { ...sound.values, 'b.__proto__': 1 },
    texts: { ...sound.texts, c: 1 },
    locales: 7,
    scales: { a: '1' },
  };
  expect(readStoredForm(odd)).toEqual(sound);
});

test('gives each entry of any data back unchanged or not at all, and never throws', () => {
  const part = fc.oneof(
    fc.jsonValue(),
    fc.dictionary(fc.string(), fc.jsonValue()),
    fc.dictionary(fc.string(), fc.string()),
  );
  const data = fc.oneof(fc.anything(), fc.record({ values: part, texts: part }));
  const holds = (stored) => {
    const read = readStoredForm(stored);
    for (const [part, entries] of Object.entries(read ?? {})) {
      for (const [name, entry] of Object.entries(entries)) expect(entry).toBe(stored[part][name]);
    }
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
