import { issue } from '@fieldwright/formatters/internal';
import type { Narrowed, Options, Rule } from '../engine/rule.ts';
import { textRule } from './text-rule.ts';

/** Dot-separated words, then two or more labels, the last of which is not a number. */
const ADDRESS =
  /^[\w!#-'*+/=?^`{-~-]+(?:\.[\w!#-'*+/=?^`{-~-]+)*@(?:[a-z\d]+(?:-+[a-z\d]+)*\.)+(?!\d+$)[a-z\d]+(?:-+[a-z\d]+)*$/i;

function isAddress(text: string): boolean {
  // RFC 5321 allows 254 characters in all, 64 before the @ and 63 in a label.
  if (text.length > 254 || (text.length > 64 && /^[^@]{65}|[@.][^@.]{64}[^@]*$/.test(text))) return false;
  if (ADDRESS.test(text)) return true;
  // Letters, marks and digits beyond ASCII may stand wherever a letter may. Swapping them keeps the usual case fast.
  return /[^ -~]/.test(text) && ADDRESS.test(text.replace(/(?!\w)[\p{L}\p{M}\p{Nd}]/gu, 'a'));
}

/**
 * An email address in any script, whose domain has a dot. Quoted names, comments and IP addresses are refused:
 * in a form they are nearly always mistakes. Code: `email`.
 */
export function email<T>(options?: Options): Rule<T, Narrowed<T, string>> {
  return textRule(
    (text) => !isAddress(text) && issue('email', 'Enter an email address like name@example.com'),
    options,
  );
}
