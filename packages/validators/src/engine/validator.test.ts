import { currencyFormat } from '@fieldwright/formatters';
import { type } from 'arktype';
import * as v from 'valibot';
import { describe, expect, test, vi } from 'vitest';
import { z } from 'zod';
import {
  check,
  defineRule,
  lowercase,
  min,
  object,
  parsed,
  required,
  transform,
  trim,
  uppercase,
  validated,
  validator,
  warn,
} from '../index.ts';
import { codesOf, messageOf } from '../outcome.test-kit.ts';

test('results have only the keys of their kind', () => {
  const { validate } = validator(trim(), required());
  expect(validate(' a ')).toStrictEqual({ valid: true, value: 'a', warnings: [] });
  expect(validate(false)).toStrictEqual({
    valid: false,
    issues: [{ code: 'not-text', message: 'Enter text' }],
    warnings: [],
  });
  expect([false, NaN, 0].map((value) => codesOf(required(), value))).toEqual(['required', 'required', 'ok']);
});

test('a rule that was not called is reported at once', () => {
  expect(() => validator(required)).toThrow('expected a rule');
});

test('transforms feed the rules after them', () => {
  expect(
    validator(
      lowercase(),
      transform((text) => [text]),
    ).validate('AB').value,
  ).toEqual(['ab']);
  expect(validator(uppercase({ locale: 'tr' })).validate('i').value).toBe('İ');
  const total = [parsed(currencyFormat({ locale: 'de-DE', currency: 'EUR' })), required(), min(5)];
  expect(['1.234,50 €', '4,99', ' ', '5 $'].map((text) => codesOf(total, text))).toEqual([
    'ok',
    'too-small',
    'required',
    'wrong-currency',
  ]);
});

describe('async rules', () => {
  test('validate throws only if it reaches one, and leaves no rejection behind', () => {
    const { validate } = validator(
      required(),
      check(() => Promise.reject(new Error('down'))),
    );
    expect(validate('').valid).toBe(false);
    expect(() => validate('a')).toThrow('validateAsync');
  });

  test('validateAsync calls each function once, with the context, and does not debounce', async () => {
    const [first, second] = [vi.fn(() => true), vi.fn(async () => true)];
    const context = { values: { a: 1 }, signal: new AbortController().signal, locale: 'de' };
    const rules = validator(
      check(first),
      transform(async (text) => new URL(text)),
      check(second, { debounce: 1e9 }),
      warn(check(async () => 'Hm')),
    );
    expect(await rules.validateAsync('a:b', context)).toMatchObject({
      valid: true,
      value: new URL('a:b'),
      warnings: [{ message: 'Hm' }],
    });
    expect([first.mock.calls.length, second.mock.calls.length]).toEqual([1, 1]);
    expect({ ...second.mock.calls[0][1] }).toEqual(context);
  });

  test('a rejection is an issue whose cause stays out of JSON', async () => {
    const cause = { secret: 'connection string' };
    const { issues } = await object({ a: check(() => Promise.reject(cause), 'Taken') }).validateAsync({ a: 1 });
    expect([issues[0].code, issues[0].cause]).toEqual(['check-failed', cause]);
    expect(JSON.stringify(issues)).not.toMatch(/secret|Taken/);
  });
});

describe('rules of your own', () => {
  test('a check sees an empty value only with dependsOn', () => {
    expect([
      codesOf(
        check(() => false),
        '',
      ),
      codesOf(
        check(() => false, { dependsOn: 'a' }),
        '',
      ),
    ]).toEqual(['ok', 'invalid']);
  });

  test("a person's text in a message stays text", () => {
    const banned = defineRule({ code: 'banned', message: '{word} is not allowed, {other}', test: () => false });
    expect(messageOf(banned({ word: '{other} $& <b>', other: 'sorry' }), 'a')).toBe(
      '{other} $& <b> is not allowed, sorry',
    );
  });

  test('defineRule keeps params apart from options', () => {
    const multipleOf = defineRule({
      code: 'not-multiple',
      message: 'Enter a multiple of {step}',
      test: (n, { step }) => n % step === 0,
    });
    expect(validator(multipleOf({ step: 5, debounce: 1 })).validate(6).issues).toEqual([
      { code: 'not-multiple', message: 'Enter a multiple of 5', params: { step: 5 } },
    ]);
    expect(messageOf(multipleOf({ step: 5 }, 'In {step}s'), 6)).toBe('In 5s');
    expect(codesOf(multipleOf({ step: 5 }), 10)).toBe('ok');
  });
});

describe('Standard Schema', () => {
  test.each([
    ['Zod', z.object({ tags: z.array(z.string().trim()) })],
    ['Valibot', v.object({ tags: v.array(v.pipe(v.string(), v.trim())) })],
    ['ArkType', type({ tags: 'string.trim[]' })],
  ])('%s stands where a rule does', (_, schema) => {
    const rule = object({ post: schema });
    expect(rule.validate({ post: { tags: [' a '] } }).value).toEqual({ post: { tags: ['a'] } });
    expect(rule.validate({ post: { tags: [1] } }).issues).toMatchObject([
      { code: 'schema', custom: true, path: ['post', 'tags', 0] },
    ]);
    expect(codesOf(schema, undefined)).toBe('schema');
  });

  test.each([
    ['Zod', z.string().refine(async () => false, 'Taken')],
    [
      'Valibot',
      v.pipeAsync(
        v.string(),
        v.checkAsync(async () => false, 'Taken'),
      ),
    ],
  ])('%s may be async', async (_, schema) => {
    expect((await validator(schema).validateAsync('a')).issues).toMatchObject([{ message: 'Taken' }]);
  });

  test('a validator is one, and answers with a promise only if it must', async () => {
    const standard = object({ a: [trim(), required(), check((text) => text !== 'slow' || Promise.resolve(false))] })[
      '~standard'
    ];
    expect(standard).toMatchObject({ version: 1, vendor: 'fieldwright' });
    expect(standard.validate({ a: ' b' })).toMatchObject({ value: { a: 'b' } });
    expect(standard.validate({})).toMatchObject({ issues: [{ message: 'Complete this field', path: ['a'] }] });
    await expect(standard.validate({ a: 'slow' })).resolves.toMatchObject({ issues: [{ path: ['a'] }] });
  });
});

test('validated keeps an invalid value, and serialises the fallback in its place', () => {
  const name = validated(validator(trim(), required()), { fallback: 'Anonymous' });
  name.value = ' ';
  expect([name.value, name.valid, name.result.issues[0].code, JSON.stringify({ name })]).toEqual([
    ' ',
    false,
    'required',
    '{"name":"Anonymous"}',
  ]);
  name.value = ' Ada ';
  expect(JSON.stringify({ name })).toBe('{"name":"Ada"}');
  expect(JSON.stringify(validated(required(), { value: new Date(0) }))).toBe('"1970-01-01T00:00:00.000Z"');
});
