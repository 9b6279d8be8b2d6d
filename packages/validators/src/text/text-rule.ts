import { issue } from '@fieldwright/formatters/internal';
import type { Narrowed, Options, Rule, RuleIssue } from '../engine/rule.ts';
import { simpleRule } from '../engine/simple-rule.ts';

export const notText = (): RuleIssue => issue('not-text', 'Enter text');

/** A rule for text, which refuses anything else. */
export function textRule<T>(
  find: (text: string) => RuleIssue | false | undefined,
  options: Options | undefined,
): Rule<T, Narrowed<T, string>> {
  return simpleRule((value) => (typeof value === 'string' ? find(value) : notText()), options);
}
