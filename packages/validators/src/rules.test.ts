import { readFileSync } from 'node:fs';
import { numberFormat } from '@fieldwright/formatters';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import * as rules from './index.ts';
import { phone } from './phone.ts';

const { validator } = rules;
const cases = readFileSync(new URL('../cases/rules.jsonl', import.meta.url), 'utf8')
  .trim()
  .split('\n')
  .map((line) => JSON.parse(line));

test.each(cases)('$rule($args) of $input is $valid', ({ rule, args, input, ...expected }) => {
  expect(validator(rules[rule](...args)).validate(input)).toMatchObject(expected);
});

/** Each rule with its arguments before the options, and a value that it refuses. */
const refusing = [
  ['trim', [], 1],
  ['lowercase', [], 1],
  ['uppercase', [], 1],
  ['string', [], 1],
  ['number', [], 'x'],
  ['integer', [], 1.5],
  ['boolean', [], 'x'],
  ['min', [5], 4],
  ['min', ['2025-01-31'], '2020-01-01'],
  ['max', ['10:00'], '11:00'],
  ['between', ['1', '2'], '3'],
  ['oneOf', [['a']], 'b'],
  ['minAge', [200], '2000-01-01'],
  ['minLength', [2], 'a'],
  ['maxLength', [1], 'ab'],
  ['length', [2], 'a'],
  ['pattern', [/^a$/], 'b'],
  ['letters', [], '1'],
  ['alphanumeric', [], '!'],
  ['digits', [], 'a'],
  ['email', [], 'a'],
  ['url', [], 'a'],
  ['password', [], 'a'],
  ['paymentCard', [], '1'],
  ['iban', [], 'a'],
  ['phone', [], '1'],
  ['fileType', ['.pdf'], { name: 'a.txt', size: 1, type: '' }],
  ['maxFileSize', [1], { name: 'a.txt', size: 2, type: '' }],
  ['parsed', [numberFormat()], 'a'],
  ['check', [() => false], 'a'],
  ['each', [rules.email()], 'a'],
  ['object', [{ a: rules.required() }], 'a'],
  ['all', [rules.email(), rules.digits()], 'a'],
  ['anyOf', [rules.email(), rules.url()], 'a'],
  ['when', [true, rules.email()], 'a'],
];
const judgingEmpty = [
  ['required', [], ''],
  ['equals', ['a'], ''],
  ['sameAs', ['other'], 'a'],
];
const make = (name, args, ...options) => validator({ ...rules, phone }[name](...args, ...options));

test.each(refusing)('%s passes an empty value', (name, args) => {
  for (const empty of ['', null, undefined]) expect(make(name, args).validate(empty).valid).toBe(true);
});

const NEAR_MISSES = [
  'ada@example.com',
  'https://a.example/b?c',
  '4111 1111 1111 1111',
  'DE89370400440532013000',
  '+12125550123',
  '2024-02-29',
  '09:30',
  '-1.5',
  'Pa55word!',
  ' é ',
];

test('any chain of rules stops at its first failure, and answers the same with and without a promise', async () => {
  const anyRule = fc.constantFrom(...refusing, ...judgingEmpty, ['trim', []], ['lowercase', []], ['uppercase', []]);
  const slip = fc.tuple(fc.nat(25), fc.nat(2), fc.string({ unit: 'binary', maxLength: 1 }));
  const nearMiss = fc
    .tuple(fc.constantFrom(...NEAR_MISSES), fc.array(slip, { maxLength: 2 }))
    .map(([text, slips]) => slips.reduce((chars, slip) => chars.toSpliced(...slip), [...text]).join(''));
  const value = fc.oneof({ arbitrary: nearMiss, weight: 3 }, fc.jsonValue({ maxDepth: 2 }), fc.double());
  const property = fc.asyncProperty(fc.array(anyRule, { minLength: 1, maxLength: 4 }), value, async (chain, input) => {
    const links = chain.map(([name, args]) => make(name, args));
    const result = validator(...links).validate(input);
    const oneByOne = links.reduce((last, link) => (last.valid ? link.validate(last.value) : last), {
      valid: true,
      value: input,
    });
    expect(result).toEqual(oneByOne);
    expect(await validator(...links).validateAsync(input)).toEqual(result);
    for (const { code, message } of result.issues ?? []) {
      expect(`${code} ${message}`).toMatch(/^(?!check-failed)[a-z-]+ (?!.*(undefined|NaN|\{\w+\}))./s);
    }
  });
  await fc.assert(property, { seed: 3, numRuns: 3000 });
});

const long = (unit) => unit.repeat(1e6 / unit.length);
const LONG_TEXTS = [
  ...['a', '1', ' ', 'a.', 'a@', '\u0301', '👩‍', 'é', '٣'].map(long),
  `${long('a')}!`,
  `${long('0')}x`,
  `a@${long('a-')}`,
  `https://${long('ü文')}`,
  `https://a.example/${long('é/')}`,
];

describe.each([...refusing, ...judgingEmpty])('%s %j', (name, args, refused) => {
  test('takes a message, alone or among its options', () => {
    for (const options of ['Mine', { message: 'Mine' }, { message: () => 'Mine' }]) {
      expect(make(name, args, options).validate(refused).issues).toMatchObject([{ message: 'Mine', custom: true }]);
    }
    expect(make(name, args).validate(refused).issues[0]).not.toHaveProperty('custom');
  });

  test('gives a result for any value', () => {
    const { proxy, revoke } = Proxy.revocable({}, {});
    revoke();
    const cycle = {};
    cycle.self = cycle;
    const { validate } = make(name, args);
    for (const odd of [proxy, cycle, Symbol(), () => {}, new Date(NaN), Object.create(null), { then() {} }]) {
      expect(validate(odd).valid).toBeTypeOf('boolean');
    }
    const anything = fc.anything({
      withBigInt: true,
      withDate: true,
      withMap: true,
      withBoxedValues: true,
      withNullPrototype: true,
    });
    fc.assert(
      fc.property(anything, (value) => validate(value).issues?.[0].code !== 'check-failed'),
      { seed: 3 },
    );
  });

  // Quadratic time on these would not end.
  test('judges a million characters', () => {
    const { validate } = make(name, args);
    for (const text of LONG_TEXTS) expect(validate(text).issues?.[0].code).not.toBe('check-failed');
  });
});

test.each([
  ['min', ['abc'], 'min'],
  ['max', [NaN], 'max'],
  ['between', [7, 5], 'min'],
  ['between', [1, '2025-01-01'], 'min'],
  ['minLength', [-1], 'min'],
  ['oneOf', ['ab'], 'choices'],
  ['minAge', [18, { today: '2025-02-30' }], 'today'],
  ['url', [{ schemes: [] }], 'schemes'],
  ['password', [{ upper: true }], 'upper'],
  ['paymentCard', [{ brands: ['x'] }], 'brands'],
  ['iban', [{ countries: ['US'] }], 'countries'],
  ['fileType', ['pdf'], 'accept'],
  ['fileType', [''], 'accept'],
  ['maxFileSize', ['5 MB'], 'max'],
  ['check', [() => true, { debounce: -1 }], 'debounce'],
  ['parsed', [numberFormat], 'format'],
])('%s(%j) throws, naming %s', (name, args, option) => expect(() => rules[name](...args)).toThrow(`"${option}"`));
