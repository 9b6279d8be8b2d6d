import { dateFormat, numberFormat } from '@fieldwright/formatters';
import {
  check,
  max,
  minLength,
  object,
  parsed,
  required,
  transform,
  trim,
  validated,
  validator,
} from '@fieldwright/validators';
import { expect, test } from 'vitest';

const german = (options?: object) => parsed(numberFormat({ locale: 'de-DE', ...options }));
const isDate = check((value) => value instanceof Date);

test.each([
  ['text', validator(trim(), required()), ' Ada ', 'Ada'],
  ['a parsed number', validator(trim(), required(), german(), max(2000)), '1.234,5', 1234.5],
  ['a parsed decimal', german({ valueAs: 'decimal' }), '1,234', '1.234'],
  ['a parsed date', parsed(dateFormat({ locale: 'en-GB' })), '03/04/2025', '2025-04-03'],
  ['a value that was transformed once', transform((euros: number) => euros * 100), 5, 500],
  ['a Date', isDate, new Date(0), new Date(0)],
  ['a Date that was made from text', transform((text: string) => new Date(text)), '1970-01-01', new Date(0)],
  [
    'an object',
    object({ count: german(), at: isDate }),
    { count: '2,5', at: new Date(0) },
    { count: 2.5, at: new Date(0) },
  ],
])('%s is restored from its JSON', (_, rule, value, expected) => {
  const json = JSON.stringify(validated(rule, { value }));
  const restored = validated(rule).fromJSON(JSON.parse(json));
  expect([restored.result.value, JSON.stringify(restored)]).toEqual([expected, json]);
});

test.each([
  [minLength(3), 'x', 'too-short'],
  [validator(required(), german()), null, 'required'],
  [validator(german(), max(10)), 11, 'too-large'],
  [german({ max: 10 }), 11, 'too-large'],
  [german(), { odd: true }, 'unreadable'],
  [german({ maximumFractionDigits: 0 }), 2.5, 'unreadable'],
])('%#: what is restored is validated again, and kept if it is invalid', (rule, json, code) => {
  const model = validated(rule).fromJSON(json);
  expect([model.value, model.result.issues?.[0].code, model.toJSON()]).toEqual([json, code, null]);
});

test('a value that is set after a restore is read as text again', () => {
  const model = validated(german()).fromJSON(2.5);
  model.value = '3,5';
  expect(model.toJSON()).toBe(3.5);
});
