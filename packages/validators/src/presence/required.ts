import { issue } from '@fieldwright/formatters/internal';
import type { Filled, Options, Rule } from '../engine/rule.ts';
import { sizeOf } from '../engine/simple-rule.ts';
import { fail } from '../engine/step.ts';

/** A character that shows. Spaces, controls, zero-width marks, fillers and the blank Braille cell do not. */
const VISIBLE = /[^\s\p{Cc}\p{DI}\u2800]/u;

export const isMissing = (value: unknown): boolean =>
  typeof value === 'string'
    ? !VISIBLE.test(value)
    : value == null || value === false || Number.isNaN(value) || sizeOf(value) === 0;

/**
 * Refuses a missing value, and marks the field as required. Text with nothing visible in it, an empty list, set or map,
 * and an unticked checkbox are missing; 0 is not. Code: `required`.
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
