// Checked by `tsc`: the types of values follow the rules.
import { numberFormat } from '@fieldwright/formatters';
import * as v from 'valibot';
import { expectTypeOf } from 'vitest';
import { z } from 'zod';
import {
  all,
  anyOf,
  check,
  defineRule,
  each,
  email,
  integer,
  min,
  minLength,
  number,
  object,
  oneOf,
  parsed,
  required,
  sameAs,
  string,
  transform,
  trim,
  validated,
  validator,
  warn,
  when,
  type FieldRule,
  type Validator,
} from './index.ts';

const outputOf = <T>(rules: Validator<T>) => expectTypeOf(rules.validate(null).value as T);
const isFree = async (name: string) => name !== 'taken';
const multipleOf = defineRule({
  code: 'not-multiple',
  message: 'Enter a multiple of {step}',
  test: (value: number, { step }: { step: number }) => value % step === 0,
});
const even = defineRule({ code: 'odd', message: 'Enter an even number', test: (value: number) => value % 2 === 0 });

outputOf(validator(trim())).toEqualTypeOf<string | null | undefined>();
outputOf(validator(trim(), required(), minLength(3), check(isFree))).toEqualTypeOf<string>();
outputOf(validator(required(), email())).toEqualTypeOf<string>();
outputOf(validator(required(), minLength(3), check(isFree))).toExtend<string | unknown[]>();
outputOf(validator(integer(), required(), min(1), even())).toEqualTypeOf<number>();
outputOf(
  validator(
    string(),
    required(),
    transform((text) => text.length),
  ),
).toEqualTypeOf<number>();
outputOf(validator(parsed(numberFormat()), min(1))).toEqualTypeOf<number | null>();
outputOf(validator(required(), oneOf(['a', 'b']))).toEqualTypeOf<'a' | 'b'>();
outputOf(
  validator(
    z.string().transform(Number),
    check((value) => value > 1),
  ),
).toEqualTypeOf<number>();
outputOf(validator(trim(), v.string())).toEqualTypeOf<string>();
outputOf(validator(required(), each(validator(required(), number())))).toEqualTypeOf<number[]>();
outputOf(
  validator(required(), object({ name: validator(trim(), required()), age: z.number(), note: [trim()] })),
).toEqualTypeOf<{ name: string; age: number; note: unknown }>();
expectTypeOf(object({ name: validator(trim(), required()) }).validate(null).value).toExtend<
  { name: string } | '' | null | undefined
>();
expectTypeOf(validated(validator(required(), number()), { fallback: 'none' }).toJSON()).toEqualTypeOf<
  number | string
>();

// As a Standard Schema, a validator takes the value from before its transforms.
const inputOf = <Input>(schema: { '~standard': { types?: { input: Input } | undefined } }) =>
  expectTypeOf(schema['~standard'].types!.input);
type Text = string | null | undefined;
const amount = validator(parsed(numberFormat()), required(), min(1));

inputOf(validator(trim(), required(), email())).toEqualTypeOf<string>();
inputOf(amount).toEqualTypeOf<Text>();
inputOf(validator(required(), amount)).toEqualTypeOf<Text>();
inputOf(
  validator(
    string(),
    required(),
    transform((text) => text.length),
  ),
).toEqualTypeOf<string>();
inputOf(validator(transform((value) => [value]))).toEqualTypeOf<unknown>();
inputOf(validator(z.string().transform(Number), min(1))).toEqualTypeOf<string>();
inputOf(validator(z.coerce.number())).toEqualTypeOf<unknown>();
inputOf(validator(required(), each(amount))).toEqualTypeOf<Text[]>();
inputOf(
  validator(
    required(),
    object({ amount, fee: parsed(numberFormat()), name: validator(trim(), required()), note: [trim()] }),
  ),
).toEqualTypeOf<{ amount: Text; fee: Text; name: string; note: unknown }>();
export const annotated: Validator<number> = amount;
export const named = validator<unknown, number>(z.number());

const shared = [trim(), required()];
validator(...shared);
validator(shared);

export const forText: FieldRule<string | null>[] = [
  ...shared,
  check((text) => text.length > 1),
  check((text, { values }) => text?.length === values.count, { dependsOn: ['count'] }),
  all(
    minLength(2),
    check((text) => text.includes('@')),
    { message: 'No' },
  ),
  anyOf(email(), [trim(), minLength(1)]),
  warn(check((text) => text.length > 1)),
  when((text, { values }) => text && values.company, required(), { otherwise: [sameAs('other')] }),
  transform((text) => text.normalize()),
  validator(required()),
  z.string(),
  shared.length > 5 && required(),
];
export const forNumber: FieldRule<number | null>[] = [
  required(),
  min(5),
  check((n) => n > 1),
  multipleOf({ step: 5, message: 'No' }),
  even('No'),
];
export const forList: FieldRule<string[]>[] = [
  minLength(1),
  each(check((item) => item.length > 1)),
  each(trim(), email()),
];

// @ts-expect-error A check of text does not fit a number field.
export const misfit: FieldRule<number | null>[] = [check(isFree)];
