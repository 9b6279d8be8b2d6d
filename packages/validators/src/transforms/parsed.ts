import type { Format } from '@fieldwright/formatters';
import { checkOption } from '@fieldwright/formatters/internal';
import type { Empty, Options, Rule } from '../engine/rule.ts';
import { isEmpty } from '../engine/simple-rule.ts';
import { fail } from '../engine/step.ts';
import { notText } from '../text/text-rule.ts';

/** Reads raw text exactly as a field with that format does, with the format's own issues. Empty text gives `null`. */
export function parsed<Out>(format: Format<Out>, options?: Options): Rule<unknown, Out | null, string | Empty> {
  checkOption(typeof format?.parse === 'function', 'format', 'be a format, such as numberFormat()');
  return {
    '~step': {
      run(text, scope) {
        if (isEmpty(text)) return null;
        if (typeof text !== 'string') return fail(scope, notText(), options);
        const result = format.parse(text);
        if (result.status === 'valid') return result.value;
        return result.status === 'empty' ? null : fail(scope, result.issue, options);
      },
    },
  };
}
