import { checkOption, issue } from '@fieldwright/formatters/internal';
import type { Narrowed, Options, Rule } from '../engine/rule.ts';
import { textRule } from './text-rule.ts';

/**
 * Text that matches an expression. A string must match whole, as in HTML's `pattern`. Give a `message`, since the
 * built-in one cannot say what the pattern wants. Code: `pattern`.
 */
export function pattern<T>(expression: RegExp | string, options?: Options): Rule<T, Narrowed<T, string>> {
  const regExp = typeof expression === 'string' ? new RegExp(`^(?:${expression})$`, 'u') : expression;
  checkOption(typeof regExp?.source === 'string', 'pattern', 'be a regular expression');
  // `search` ignores `lastIndex`, which makes `test` unreliable for a global or sticky expression.
  return textRule(
    (text) => text.search(regExp) < 0 && issue('pattern', 'Use the format asked for', { pattern: regExp.source }),
    options,
  );
}
