import { expect, test, vi } from 'vitest';
import {
  all,
  anyOf,
  check,
  digits,
  each,
  email,
  minLength,
  object,
  required,
  sameAs,
  trim,
  validator,
  warn,
  when,
} from '../index.ts';
import { codesOf } from '../outcome.test-kit.ts';

const broken = check(() => {
  throw new Error('down');
});

test('rules stop at the first failure, and all reports every one', () => {
  expect(codesOf([minLength(3), digits()], 'a')).toBe('too-short');
  expect(codesOf(all(trim(), minLength(3), digits()), ' a ')).toBe('too-short, not-digits');
});

test('anyOf gives the value of the first alternative that passes', () => {
  const rule = anyOf(false, email(), [trim(), digits()]);
  expect(validator(rule).validate(' 1 ').value).toBe('1');
  expect(codesOf(rule, 'x')).toBe('email');
  expect(codesOf(anyOf(email(), broken), 'x')).toBe('check-failed');
});

test('when takes a boolean, a field or a function, and has another branch', () => {
  const context = { values: { company: true, vat: false } };
  const conditions = [true, 'company', (_, { values }) => values.company, false, 'vat', () => false];
  expect(conditions.map((condition) => codesOf(when(condition, required()), '', context))).toEqual([
    'required',
    'required',
    'required',
    'ok',
    'ok',
    'ok',
  ]);
  expect(codesOf(when(false, email(), { otherwise: [digits()] }), 'x')).toBe('not-digits');
});

test('a warning never blocks, and outlives a later failure', () => {
  expect(validator(warn(minLength(3), 'Short'), warn(broken)).validate('a')).toMatchObject({
    valid: true,
    value: 'a',
    warnings: [{ message: 'Short' }, { code: 'check-failed' }],
  });
  expect(validator(warn(minLength(3)), digits()).validate('a')).toMatchObject({
    valid: false,
    warnings: [{ code: 'too-short' }],
  });
});

const order = object({ name: [trim(), required()], rows: each(object({ sku: [required(), warn(digits())] })) });

test('issues and warnings carry paths', () => {
  const input = { rows: [{ sku: 'a' }, {}, 5] };
  expect(codesOf(order, input)).toBe('name: required, rows.1.sku: required, rows.2: not-an-object');
  expect(order.validate(input).warnings).toMatchObject([{ path: ['rows', 0, 'sku'] }]);
  expect([codesOf(order, []), codesOf(order, { name: 'a', rows: 'b' })]).toEqual(['not-an-object', 'rows: not-a-list']);
});

test('object gives a new value with only the keys that have rules, unless told to keep the others', () => {
  const input = Object.freeze({ name: ' Ada ', admin: true });
  expect(order.validate(input).value).toStrictEqual({ name: 'Ada' });
  expect(object({ name: trim() }, { unknownKeys: 'keep' }).validate(input).value).toEqual({ name: 'Ada', admin: true });
});

test('inherited keys are not values', () => {
  expect(codesOf(object({ constructor: required() }), {})).toBe('constructor: required');
  expect(codesOf(object({ a: required() }), JSON.parse('{"__proto__":{"a":1}}'))).toBe('a: required');
});

test('a name means the nearest key, or a path from the top', () => {
  const rule = object({
    a: [],
    inner: object({ a: [], near: sameAs('a'), far: sameAs('inner.a'), outer: sameAs('b') }),
  });
  expect(codesOf(rule, { a: 1, b: 3, inner: { a: 2, near: 2, far: 2, outer: 3 } })).toBe('ok');
});

test('async items are checked side by side, once each, and see their own row', async () => {
  const isFree = vi.fn(async (name, { values }) => name !== values.taken);
  const result = each(object({ name: check(isFree) })).validateAsync([
    { name: 'a', taken: 'b' },
    { name: 'b', taken: 'b' },
  ]);
  expect(isFree).toHaveBeenCalledTimes(2);
  expect((await result).issues).toMatchObject([{ path: [1, 'name'] }]);
  expect(isFree).toHaveBeenCalledTimes(2);
});
