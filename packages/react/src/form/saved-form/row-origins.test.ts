import { expect, test } from 'vitest';
import { RowOrigins } from './row-origins.ts';

const rows = (...skus) => skus.map((sku) => ({ sku, unit: 'kg', count: 1 }));
const find = (stored, defaults, known = undefined) =>
  new RowOrigins({ defaultAt: () => defaults }).find(stored, 'rows', known);

test.each([
  ['in their places', rows('A', 'B'), rows('A', 'B'), ['rows.0', 'rows.1']],
  ['after the first was removed', rows('B'), rows('A', 'B'), ['rows.1']],
  ['after a swap', rows('B', 'A'), rows('A', 'B'), ['rows.1', 'rows.0']],
  ['after one was removed and one added', rows('B', 'N'), rows('A', 'B'), ['rows.1', '']],
  ['after one was copied', rows('A', 'A'), rows('A'), ['rows.0', '']],
  ['by place, if nothing tells them apart', rows('X', 'Y'), rows('A', 'B'), ['rows.0', 'rows.1']],
  ['by a number that is an id', [{ productId: 8 }], [{ productId: 7 }, { productId: 8 }], ['rows.1']],
  [
    'as added, if it lacks what another row has',
    [{ a: 1, n: 1 }, { a: 2 }],
    [
      { a: 1, n: 1 },
      { a: 2, n: 2 },
    ],
    ['rows.0', ''],
  ],
  ['by place, if the defaults have gained a key', [{ a: 1, n: 5 }], [{ a: 1, n: 1, tax: 0 }], ['rows.0']],
  ['not by another number', [{ count: 8 }], [{ count: 7 }, { count: 8 }], ['rows.0']],
  [
    'by id alone, if they have one',
    [{ id: 2, sku: 'A' }, { sku: 'A' }],
    [{ id: 1, sku: 'A' }, { id: 2 }],
    ['rows.1', ''],
  ],
])('stored rows are found %s', (_, stored, defaults, origins) => expect(find(stored, defaults)).toEqual(origins));

test('a stored origin goes before a guess', () => {
  expect(find(rows('B', 'A'), rows('A', 'B'), (at) => (at ? '' : undefined))).toEqual(['rows.1', '']);
});
