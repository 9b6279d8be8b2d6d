import type { Format } from '@fieldwright/formatters';
import { unreadable } from '@fieldwright/formatters/internal';
import type { Narrowed, Options, Rule, RuleIssue } from '../engine/rule.ts';
import { textRule } from './text-rule.ts';

/** A rule for text that a format can read, so that rule and field never disagree. The text goes on unchanged. */
export function formatRule<T>(
  format: Format<string>,
  options: Options | undefined,
  findMore?: (value: string) => RuleIssue | undefined,
): Rule<T, Narrowed<T, string>> {
  return textRule((text) => {
    const result = format.parse(text);
    if (result.status === 'valid') return findMore?.(result.value);
    // Only spaces or separators, which a field would drop. Here they would pass for a filled value.
    return result.status === 'empty' ? unreadable() : result.issue;
  }, options);
}
