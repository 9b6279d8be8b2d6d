import { expect, test } from 'vitest';
import { createTypeahead } from './typeahead.ts';

const cities = ['Nice', 'New York', 'Newark', 'Évora'];

test('a word narrows the search, spaces included, and a pause starts anew', () => {
  const search = createTypeahead((city) => city);
  const found = [...'new '].map((key, index) => search(key, index * 100, cities, 'Évora')[0]);
  expect(found).toEqual(['Nice', 'New York', 'New York', 'New York']);
  expect(search(' ', 2000, cities, 'New York')).toEqual([]);
  expect(search('e', 3000, cities, 'New York')).toEqual(['Évora']);
});

test('one letter again and again cycles', () => {
  const search = createTypeahead((city) => city);
  expect(search('n', 0, cities, 'Nice')[0]).toBe('New York');
  expect(search('n', 100, cities, 'New York')[0]).toBe('Newark');
});
