import type { Format, ParseResult } from '@fieldwright/formatters';
import { checkOption, editTextOf, invalid, sameValue, unreadable } from '@fieldwright/formatters/internal';
import type { Empty, Options, Rule } from '../engine/rule.ts';
import { isEmpty } from '../engine/simple-rule.ts';
import { fail } from '../engine/step.ts';
import { notText } from '../text/text-rule.ts';

/** Judges a value that the format gave before. Its text must read back as that value. */
function readBack<Out>(format: Format<Out>, value: Out): ParseResult<Out> {
  try {
    const result = format.parse(editTextOf(format, value));
    if ('issue' in result || (result.status === 'valid' && sameValue(format, result.value, value))) return result;
  } catch {
    // The value is of another type than the format's.
  }
  return invalid(unreadable());
}

/** Reads raw text exactly as a field with that format does, with the format's own issues. Empty text gives `null`. */
export function parsed<Out>(format: Format<Out>, options?: Options): Rule<unknown, Out | null, string | Empty> {
  checkOption(typeof format?.parse === 'function', 'format', 'be a format, such as numberFormat()');
  return {
    '~step': {
      parses: true,
      run(text, scope) {
        if (isEmpty(text)) return null;
        const isRestored = scope.context['~restored'];
        if (typeof text !== 'string' && !isRestored) return fail(scope, notText(), options);
        const result = isRestored ? readBack(format, text as Out) : format.parse(text as string);
        if (result.status === 'valid') return result.value;
        return result.status === 'empty' ? null : fail(scope, result.issue, options);
      },
    },
  };
}
