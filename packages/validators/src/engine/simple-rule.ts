import type { Options, Rule, RuleIssue } from './rule.ts';
import { fail } from './step.ts';

/** Whether there is nothing to judge. White space is something: `trim` first to let it pass. */
export const isEmpty = (value: unknown): boolean =>
  value == null || value === '' || (Array.isArray(value) && !value.length);

/** A rule that passes an empty value and changes none. `find` gives the issue with a value, if it has one. */
export function simpleRule<In, Out>(
  find: (value: unknown) => RuleIssue | false | undefined,
  options: Options | undefined,
): Rule<In, Out> {
  return {
    '~step': {
      run(value, scope) {
        const found = !isEmpty(value) && find(value);
        return found ? fail(scope, found, options) : value;
      },
    },
  };
}

/** A rule's options, where its message may have been given alone. */
export const optionsOf = <O extends object>(options: Options<O> | undefined): Partial<O> =>
  typeof options === 'object' ? (options ?? {}) : {};

/** How many items a list, a set or a map holds. For any other value, `undefined`. */
export const sizeOf = (value: unknown): number | undefined =>
  Array.isArray(value) ? value.length : value instanceof Set || value instanceof Map ? value.size : undefined;
