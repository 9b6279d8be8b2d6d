import { expect, test } from 'vitest';
import { groupProps, typeOf } from './prop-rows.ts';

test.each([
  ['readonly FieldRule<NoInfer<NumberValue<NoInfer<V>> | null>>[]', 'FieldRule<number | string | null>[]'],
  ['((value: NoInfer<T> | null) => void)', '(value: T | null) => void'],
  ['NoInfer<(a: T) => void>', '(a: T) => void'],
  ['string | ((content: string) => string)', 'string | ((content: string) => string)'],
])('%s reads %s', (name, plain) => {
  expect(typeOf({ type: { name } })).toBe(plain);
});

test('a union of literals is spelled out', () => {
  expect(typeOf({ type: { name: 'enum', value: [{ value: '"a"' }, { value: '"b"' }] } })).toBe("'a' | 'b'");
});

test('required props come first, then the value, and shared props stand apart', () => {
  const prop = (name, parent, required = false) => ({ name, required, parent: { name: parent } });
  const { own, shared } = groupProps([
    prop('label', 'FieldProps'),
    prop('min', 'NumberFormatOptions'),
    prop('value', 'FieldProps'),
    prop('currency', 'CurrencyFormatOptions', true),
  ]);
  expect(own.map(({ name }) => name)).toEqual(['currency', 'value', 'min']);
  expect(shared.map(({ name }) => name)).toEqual(['label']);
});
