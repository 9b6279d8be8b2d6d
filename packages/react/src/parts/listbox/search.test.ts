import { expect, test } from 'vitest';
import { matchedRuns } from './search-key.ts';
import { SearchableOptions } from './searchable-options.ts';

const search = (options, text) => new SearchableOptions(options).search(text).map(({ label }) => label);
const marked = (label, query) =>
  matchedRuns(label, query)
    .map(({ text, matches }) => (matches ? `[${text}]` : text))
    .join('');

test.each([
  ['Côte d’Ivoire', "cote d'iv", '[Côte d’Iv]oire'],
  ['Côte d’Ivoire', 'd´iv', 'Côte [d’Iv]oire'],
  ['Co\u0302te', 'CÔ', '[Co\u0302]te'],
  ['Straße', 'strass', '[Straß]e'],
  ['İstanbul', 'ist', '[İst]anbul'],
  ['Łódź', 'lodz', '[Łódź]'],
  ['Germany', 'ＧＥＲ', '[Ger]many'],
  ['ドイツ', 'ﾄﾞｲ', '[ドイ]ツ'],
  ['ﾄﾞｲﾂ', 'どい', '[ﾄﾞｲ]ﾂ'],
  ['대한민국', '대한', '[대한]민국'],
  ['ألمانيا', 'المان', '[ألمان]يا'],
  ['مِصْر', 'مصر', '[مِصْر]'],
  ['New  York', ' york new ', '[New]  [York]'],
  ['Banana and', 'an', 'Banana [an]d'],
  ['C++ (old)', '++ (', 'C[++ (]old)'],
])('%s is found by %s, and marked', (label, query, expected) => {
  expect([search([label, 'Other'], query), marked(label, query)]).toEqual([[label], expected]);
});

test('exact matches come first, then leading ones', () => {
  const options = [
    'Romania',
    { value: 1, label: 'By keyword', keywords: ['omani'] },
    'Gulf of Oman',
    'Oman Air',
    { value: 2, label: 'Sultanate', keywords: ['Oman'] },
    'Oman',
    'Yemen',
  ];
  expect(search(options, 'Oman')).toEqual(['Oman', 'Sultanate', 'Oman Air', 'Gulf of Oman', 'By keyword', 'Romania']);
  expect(search(options, 'oman').slice(0, 3)).toEqual(['Oman', 'Oman Air', 'Sultanate']);
});

test('a group stays together, in the place of its best match', () => {
  const options = [
    ['Pineapple', 'Fruit'],
    ['Crab apple', 'Fruit'],
    ['Snapple', 'Drinks'],
    ['Apple', 'Drinks'],
  ].map(([label, group]) => ({ value: label, label, group }));
  expect(search(options, 'apple')).toEqual(['Apple', 'Snapple', 'Crab apple', 'Pineapple']);
});

test('a list that says the same is known, and a changed keyword or group is not', () => {
  const make = (change?: object) => ['a', { value: 1, label: 'One', keywords: ['1'], group: 'G', ...change }];
  const options = new SearchableOptions(make());
  const lists = [make(), make({ keywords: ['2'] }), make({ group: 'H' })];
  expect(lists.map((list) => options.isMadeFrom(list))).toEqual([true, false, false]);
});

test.each([{ label: 1 }, { keywords: 'one' }])('an option with %o is refused by name', (change) => {
  expect(() => new SearchableOptions([{ value: 1, label: 'One', ...change }])).toThrow('"options" must have strings');
});
