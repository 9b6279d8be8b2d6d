import { expect, test } from 'vitest';
import { durationFormat } from './duration-format.ts';
import code from './duration-format.ts?raw';

test('the guide’s format is under 40 lines', () => expect(code.trim().split('\n').length).toBeLessThan(40));

test.each([0, 45, 60, 90, 599_999])('%i minutes are read back', (value) => {
  expect(durationFormat.parse(durationFormat.format(value))).toEqual({ status: 'valid', value });
});

test.each([
  [' 1H30M ', 'valid'],
  [' ', 'empty'],
  ['90', 'incomplete'],
  ['1h 3', 'incomplete'],
  ['1.5h', 'invalid'],
  ['30m 1h', 'invalid'],
  ['999999m', 'invalid'],
])('%j is %s', (text, status) => expect(durationFormat.parse(text).status).toBe(status));
