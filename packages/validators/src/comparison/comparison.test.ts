import { expect, test } from 'vitest';
import { between, equals, max, min, minAge, oneOf, sameAs } from '../index.ts';
import { codesOf, messageOf } from '../outcome.test-kit.ts';

test.each([
  [5, 0, 'too-small'],
  // A bound without an offset is on the value's clock, whatever the machine's zone is.
  ['2026-03-08T09:00', '2026-03-08T08:59:00-11:00', 'too-small'],
  ['2026-03-08T09:00', '2026-03-08T09:00:00+13:00', 'ok'],
  ['2026-03-08T03:00', '2026-03-08T02:30', 'too-small'],
  ['2026-11-01T01:15:00-05:00', '2026-11-01T01:30:00-04:00', 'too-small'],
  ['2026-03-08', '2026-03-08T00:30:00+13:00', 'ok'],
  ['2026-03-08T09:00', '2026-03-08', 'ok'],
  [0.3, '0.30', 'ok'],
  ['0.1', 0.1, 'ok'],
  [5, '10', 'ok'],
  ['-2', '-10', 'too-small'],
  [5n, 4n, 'too-small'],
  [-Infinity, '1', 'ok'],
  [5, NaN, 'not-a-number'],
  [5, Infinity, 'not-a-number'],
  [5, [6], 'not-a-number'],
  [0, true, 'not-a-number'],
  [5, '0x10', 'not-a-number'],
  ['09:30', '09:30:00', 'ok'],
  ['09:30:01', '09:30', 'too-small'],
  ['09:30', '24:00', 'not-a-time'],
  ['2025-01-31', '2025-02-30', 'not-a-date'],
  ['2025-01-31', 2026, 'not-a-date'],
  ['2025-01-31', new Date(NaN), 'not-a-date'],
  ['2030-03', '2030-02', 'too-small'],
  ['2030-03-15', '2030-03', 'ok'],
  [new Date('2025-01-31'), '2025-01-31', 'ok'],
  [new Date(2025, 0, 31, 23, 30), '2025-01-31', 'ok'],
  [new Date(2025, 0, 31, 1), '2025-01-30', 'too-small'],
  [new Date(1000), new Date(999), 'too-small'],
  ['2025-01-31T10:00:00Z', '2025-01-31T11:00:00+02:00', 'too-small'],
])('min(%s) of %s is %s', (bound, value, code) => expect(codesOf(min(bound), value)).toBe(code));

test('messages name the bound', () => {
  expect(messageOf(max('10.00'), 11)).toBe('Enter 10.00 or less');
  expect(messageOf(min(new Date('2025-01-31')), '2025-01-01')).toBe('Enter 2025-01-31 or later');
  expect(messageOf(between(1, 5, 'From {min} to {max}'), 6)).toBe('From 1 to 5');
});

test('equals asks its getter each time, and compares dates and lists by content', () => {
  let expected = 'a';
  const rule = equals(() => expected);
  expect(codesOf(rule, 'a')).toBe('ok');
  expected = 'b';
  expect(codesOf(rule, 'a')).toBe('not-equal');
  expect(codesOf(equals([new Date(1)]), [new Date(1)])).toBe('ok');
  expect(codesOf(equals(true), false)).toBe('not-equal');
  expect(codesOf(oneOf(new Set([1])), '1')).toBe('not-one-of');
});

test.each([
  ['a.b', { a: { b: 'x' } }, 'x', 'ok'],
  ['a.b', { 'a.b': 'x' }, 'x', 'ok'],
  ['a[0].b', { a: [{ b: 'x' }] }, 'x', 'ok'],
  ['a', { a: 'x' }, '', 'mismatch'],
  ['a', { a: null }, '', 'ok'],
  ['a', undefined, 'x', 'mismatch'],
  ['constructor', {}, '', 'ok'],
])('sameAs(%s) in %j of %j is %s', (name, values, value, code) =>
  expect(codesOf(sameAs(name), value, { values })).toBe(code),
);

test('minAge passes from the birthday on', () => {
  const rule = minAge(18, { today: '2026-06-15' });
  expect(['2008-06-15', '2008-06-16', new Date(2008, 5, 15), '2008-13-01'].map((born) => codesOf(rule, born))).toEqual([
    'ok',
    'too-young',
    'ok',
    'not-a-date',
  ]);
});
