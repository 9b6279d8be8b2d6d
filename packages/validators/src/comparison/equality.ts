import { checkOption, issue, sameParts, snapshot } from '@fieldwright/formatters/internal';
import { contextOf, valueNamed } from '../engine/context.ts';
import type { EmptyOf, Options, Rule, RuleContext } from '../engine/rule.ts';
import { isEmpty, simpleRule } from '../engine/simple-rule.ts';
import { fail } from '../engine/step.ts';

/** Dates, lists and plain objects compare by content, and all empty values are alike. */
function areEqual(a: unknown, b: unknown): boolean {
  if (a === b || (isEmpty(a) && isEmpty(b))) return true;
  return typeof a === 'object' && typeof b === 'object' && sameParts(snapshot(a), snapshot(b));
}

/**
 * Equal to a value, or to what a function returns when the rule runs. It also runs on an empty value. The issue does
 * not reveal the expected value, which may be a secret. Code: `not-equal`.
 */
export function equals<T>(
  expected: ((context: RuleContext) => unknown) | NonNullable<unknown> | null | undefined,
  options?: Options,
): Rule<T> {
  return {
    '~step': {
      run: (value, scope) =>
        areEqual(value, typeof expected === 'function' ? expected(contextOf(scope)) : expected)
          ? value
          : fail(scope, issue('not-equal', 'Enter the value asked for'), options),
    },
  };
}

/**
 * Equal to another field, and compared again when that field changes. It also runs on an empty value. Code: `mismatch`.
 */
export function sameAs<T>(field: string, options?: Options): Rule<T> {
  checkOption(field && typeof field === 'string', 'field', 'be the name of a field');
  return {
    '~step': {
      dependsOn: [field],
      run: (value, scope) =>
        areEqual(value, valueNamed(scope, field))
          ? value
          : fail(scope, issue('mismatch', 'Enter the same in both fields', { field }), options),
    },
  };
}

/** One of a list or set of values. Code: `not-one-of`. */
export function oneOf<T, const Choice>(
  choices: readonly Choice[] | ReadonlySet<Choice>,
  options?: Options,
): Rule<T, Choice | EmptyOf<T>> {
  checkOption(Array.isArray(choices) || choices instanceof Set, 'choices', 'be a list of values');
  const list = [...choices];
  return simpleRule(
    (value) =>
      !list.some((choice) => areEqual(choice, value)) &&
      issue('not-one-of', 'Choose one of the options', { choices: list }),
    options,
  );
}
