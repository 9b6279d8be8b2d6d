import { expect, test } from 'vitest';
import { textFormat } from '../index.ts';
import { outcomeOf, play } from '../screen.test-kit.ts';

test('a change of case that changes the length keeps the caret', () => {
  expect(play(textFormat({ case: 'upper' }), 'STRA|E', 'ß').screen).toBe('STRASS|E');
});

test('the locale decides the case', () => {
  expect(outcomeOf(textFormat({ case: 'upper', locale: 'tr' }), 'i')).toBe('İ');
});

test('length is counted as a person sees it, and longer text is refused, not cut', () => {
  const format = textFormat({ maxLength: 2 });
  expect(play(format, '|', { paste: '👨‍👩‍👧é' }).refusals).toEqual([]);
  expect(play(format, 'a|', { paste: 'bc' })).toMatchObject({ screen: 'a|', refusals: ['too-long'] });
});

test('text that is already too long can be shortened', () => {
  expect(play(textFormat({ maxLength: 2 }), 'abcd|', 'Backspace').screen).toBe('abc|');
});

test('a character that is not allowed is refused', () => {
  expect(play(textFormat({ allow: /[a-z]/ }), '|', 'a1b')).toMatchObject({ screen: 'ab|', refusals: ['not-allowed'] });
});
