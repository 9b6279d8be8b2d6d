import { expect, test } from 'vitest';
import { choiceFormat } from '../index.ts';
import { outcomeOf, play } from '../screen.test-kit.ts';

const choices = [
  { value: 'CI', label: 'Côte d’Ivoire' },
  { value: 'NE', label: 'Niger' },
  { value: 'NG', label: 'Nigeria' },
  { value: 0, label: 'Großbritannien' },
];
const countries = choiceFormat({ choices });

test.each([
  [" cote  D'IVOIRE ", 'CI'],
  ['ｎｉｇｅｒ', 'NE'],
  ['GROSSBRITANNIEN', 0],
  ['nig', 'incomplete: incomplete-choice'],
  ['Nigeri', 'incomplete: incomplete-choice'],
  ['NG', 'invalid: no-such-choice'],
  [' ', null],
])('%j is %s', (text, outcome) => expect(outcomeOf(countries, text)).toBe(outcome));

test('case and accents count where they tell labels apart', () => {
  const format = choiceFormat(['Résumé', 'Resume', 'mW', 'MW']);
  expect(['résumé', 'RESUME', 'MW', 'mw', 'resumé'].map((text) => outcomeOf(format, text))).toEqual([
    'Résumé',
    'Resume',
    'MW',
    'invalid: ambiguous-choice',
    'invalid: ambiguous-choice',
  ]);
});

test('a message lists the first labels that fit', () => {
  expect(countries.parse('ni').issue.message).toBe('Finish it as one of: Niger, Nigeria');
  expect(choiceFormat([1, 2, 3, 4, 5, 6]).parse('7').issue.message).toBe('Enter one of: 1, 2, 3, 4, 5, …');
});

test('a value is written as its label, and one that is not listed as itself', () => {
  expect([0, 'FR', null].map(choiceFormat({ options: choices }).format)).toEqual(['Großbritannien', 'FR', '']);
});

test.each([
  ['|', 'ArrowDown', 'Côte d’Ivoire|'],
  ['ni|', 'ArrowDown', 'Niger|'],
  ['niger|', 'ArrowDown', 'Nigeria|'],
  ['Nigeria|', 'ArrowUp', 'Niger|'],
  ['Großbritannien|', 'ArrowDown', 'Großbritannien|'],
  ['|', { paste: 'Niger\r\n' }, 'Niger|'],
])('%s, then %j, is %s', (from, action, screen) => expect(play(countries, from, action).screen).toBe(screen));

test.each([[undefined], [{}], [['a', 'a']], [['']], [[null]], [[{ value: 1 }]]])('%j throws', (options) => {
  expect(() => choiceFormat(options)).toThrow('"choices"');
});

test('an equal copy of an object is the same choice', () => {
  const [small, large] = [1, 2].map((size) => ({ size, tags: ['box'], since: new Date(0) }));
  const format = choiceFormat([
    { value: small, label: 'Small' },
    { value: large, label: 'Large' },
  ]);
  const copy = { since: new Date(0), tags: ['box'], size: 2 };
  expect([format.format(copy), format.equals(copy, large), format.equals(copy, small)]).toEqual(['Large', true, false]);
  expect(format.parse('large').value).toBe(large);
  expect(format.equals({ size: 3 }, { size: 4 })).toBe(false);
});
