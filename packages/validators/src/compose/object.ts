import { checkChoice, checkOption, issue } from '@fieldwright/formatters/internal';
import type { Options, Rule, RuleOptions } from '../engine/rule.ts';
import { sequence } from '../engine/sequence.ts';
import { optionsOf } from '../engine/simple-rule.ts';
import type { StandardSchema } from '../engine/standard-schema.ts';
import { fail, STOP } from '../engine/step.ts';
import { validatorOf, type InputOf } from '../engine/validator.ts';
import { isAbsent } from '../presence/types.ts';
import type { Container } from './each.ts';
import type { Rules } from './members.ts';
import { runPart } from './part.ts';

/** The options of `object`. Its `message` is used when the value is not an object. */
export interface ObjectOptions extends RuleOptions {
  /** What becomes of keys that have no rules. Default: `'drop'`, so that only validated data is in the result. */
  unknownKeys?: 'drop' | 'keep';
}

type OutputOf<R> = R extends readonly unknown[]
  ? unknown
  : R extends Rule<never, infer Out>
    ? Out
    : R extends StandardSchema<unknown, infer Out>
      ? Out
      : unknown;

type KeyInput<R> = R extends readonly unknown[]
  ? unknown
  : R extends StandardSchema<infer Input, unknown>
    ? Input
    : R extends Rule<never, infer Out, infer Source>
      ? InputOf<[Source], Out>
      : unknown;

/**
 * Runs rules on each key of an object and reports every key's issues, with paths. `sameAs` and `dependsOn` can name
 * the other keys. Like other rules it passes an empty value, so put `required()` before it. Code: `not-an-object`.
 */
export function object<T, Shape extends Record<string, Rules<unknown>>>(
  shape: Shape,
  options?: Options<ObjectOptions>,
): Container<
  T,
  { -readonly [Key in keyof Shape]: OutputOf<Shape[Key]> },
  { -readonly [Key in keyof Shape]: KeyInput<Shape[Key]> }
>;
export function object(shape: Record<string, Rules<unknown>>, options?: Options<ObjectOptions>): Rule {
  const { unknownKeys } = optionsOf(options);
  checkOption(shape && typeof shape === 'object', 'shape', 'be an object with rules for each key');
  checkChoice(unknownKeys, 'unknownKeys', ['drop', 'keep']);
  const parts = Object.entries(shape).map(([key, rules]) => ({ key, step: sequence([rules]) }));

  return validatorOf({
    inner: parts.map(({ step }) => step),
    indirect: true,
    run(input, scope) {
      if (isAbsent(input)) return input;
      if (typeof input !== 'object' || Array.isArray(input)) {
        return fail(scope, issue('not-an-object', 'Give a set of named values'), options);
      }
      // Later keys see earlier ones as transformed, as a field sees the other fields' values.
      const values: Record<string, unknown> = { ...input };
      const output = unknownKeys === 'keep' ? values : {};
      const outer = scope.objects;
      scope.objects = [...(outer ?? []), values];
      let stopped = false;
      for (const { key, step } of parts) {
        const part = Object.hasOwn(values, key) ? values[key] : undefined;
        const next = runPart(step, part, scope, key);
        if (next === STOP) stopped = true;
        else if (next !== undefined) values[key] = output[key] = next;
      }
      scope.objects = outer;
      return stopped ? STOP : output;
    },
  });
}
