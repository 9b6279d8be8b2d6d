import { checkOption, issue } from '@fieldwright/formatters/internal';
import type { Narrowed, Options, Rule, RuleIssue, RuleOptions } from '../engine/rule.ts';
import { optionsOf } from '../engine/simple-rule.ts';
import { textRule } from './text-rule.ts';

/** The options of `letters`, `alphanumeric` and `digits`. */
export interface CharacterOptions extends RuleOptions {
  /** Further characters to accept, such as `" '-"` in a name. */
  allow?: string;
}

function characterRule<T>(others: RegExp, makeIssue: () => RuleIssue, options: Options<CharacterOptions> | undefined) {
  const { allow = '' } = optionsOf(options);
  checkOption(typeof allow === 'string', 'allow', 'be a string of characters');
  const allowed = new Set(allow);
  return textRule<T>((text) => {
    for (const [character] of text.matchAll(others)) if (!allowed.has(character)) return makeIssue();
  }, options);
}

/** Only letters, of any script, with their marks and the joiners that Persian and Indic spelling need. Code: `not-letters`. */
export function letters<T>(options?: Options<CharacterOptions>): Rule<T, Narrowed<T, string>> {
  return characterRule(
    /^\P{L}|[^\p{L}\p{M}\p{Join_Control}]/gu,
    () => issue('not-letters', 'Use only letters'),
    options,
  );
}

/** Only letters and digits, of any script. Code: `not-alphanumeric`. */
export function alphanumeric<T>(options?: Options<CharacterOptions>): Rule<T, Narrowed<T, string>> {
  const others = /^[^\p{L}\p{Nd}]|[^\p{L}\p{Nd}\p{M}\p{Join_Control}]/gu;
  return characterRule(others, () => issue('not-alphanumeric', 'Use only letters and digits'), options);
}

/** Only decimal digits, of any script. Code: `not-digits`. */
export function digits<T>(options?: Options<CharacterOptions>): Rule<T, Narrowed<T, string>> {
  return characterRule(/\P{Nd}/gu, () => issue('not-digits', 'Use only digits'), options);
}
