import { issue } from '@fieldwright/formatters/internal';
import type { Filled, Options, Rule } from '../engine/rule.ts';
import { isEmpty } from '../engine/simple-rule.ts';
import { fail } from '../engine/step.ts';

export const isMissing = (value: unknown): boolean =>
  typeof value === 'string' ? !value.trim() : isEmpty(value) || value === false || Number.isNaN(value);

/**
 * Refuses a missing value, and marks the field as required. Blank text, an empty list and an unticked checkbox are
 * missing; 0 is not. Code: `required`.
 */
export function required<T>(options?: Options): Rule<T, Filled<T>> {
  return {
    '~step': {
      required: true,
      run: (value, scope) =>
        isMissing(value) && !(value === false && scope.context.falseIsAnswer)
          ? fail(scope, issue('required', 'Complete this field'), options)
          : value,
    },
  };
}
