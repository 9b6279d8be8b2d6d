import { issue, notANumber, notInteger } from '@fieldwright/formatters/internal';
import type { Narrowed, Options, Rule, RuleIssue } from '../engine/rule.ts';
import { fail } from '../engine/step.ts';
import { notText } from '../text/text-rule.ts';

/** Unlike other rules, these judge an empty list: it is empty, but of the wrong type. */
export const isAbsent = (value: unknown): boolean => value == null || value === '';

function typeRule<In, Out>(find: (value: unknown) => RuleIssue | false, options: Options | undefined): Rule<In, Out> {
  return {
    '~step': {
      run(value, scope) {
        const found = !isAbsent(value) && find(value);
        return found ? fail(scope, found, options) : value;
      },
    },
  };
}

/** A string. Code: `not-text`. */
export function string<T>(options?: Options): Rule<T, Narrowed<T, string>> {
  return typeRule((value) => typeof value !== 'string' && notText(), options);
}

/** A finite number. Text is not converted: `parsed` does that. Code: `not-a-number`. */
export function number<T>(options?: Options): Rule<T, Narrowed<T, number>> {
  return typeRule((value) => !Number.isFinite(value) && notANumber(), options);
}

/** A whole number. Codes: `not-integer`, `not-a-number`. */
export function integer<T>(options?: Options): Rule<T, Narrowed<T, number>> {
  return typeRule(
    (value) => !Number.isInteger(value) && (Number.isFinite(value) ? notInteger() : notANumber()),
    options,
  );
}

/** `true` or `false`. Code: `not-boolean`. */
export function boolean<T>(options?: Options): Rule<T, Narrowed<T, boolean>> {
  return typeRule((value) => typeof value !== 'boolean' && issue('not-boolean', 'Choose yes or no'), options);
}
