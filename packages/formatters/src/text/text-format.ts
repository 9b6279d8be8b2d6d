import { draftAt } from '../caret/cells.ts';
import { checkChoice, checkCount } from '../format/check-option.ts';
import type { EditableFormat, Issue } from '../format/format.ts';
import { invalid, notAllowed, TEXT_LIMIT, tooLong } from '../format/result.ts';
import { findRefused, type CharacterTest } from './characters.ts';
import { countGraphemes } from './graphemes.ts';

/** Options of `textFormat`. */
export interface TextFormatOptions {
  /** Changes letters to this case as they are entered. */
  case?: 'upper' | 'lower';
  /**
   * The characters that may be entered, tested after `case`. A keystroke or a paste with any other is refused
   * completely.
   */
  allow?: CharacterTest;
  /**
   * The maximum number of characters. An emoji counts as one. Longer text is refused, never shortened. Default: 1,000.
   */
  maxLength?: number;
  /** The locale for `case`: in Turkish, `i` becomes `İ`. Default: `en-US`. */
  locale?: string;
}

/** Room for the longest emoji in each character. */
const UNITS_PER_CHARACTER = 16;

/** Plain text, with an optional case, character filter and maximum length. */
export function textFormat(options: TextFormatOptions = {}): EditableFormat<string> {
  const { allow, maxLength, locale = 'en-US' } = options;
  checkChoice(options.case, 'case', ['upper', 'lower']);
  checkCount(maxLength, 'maxLength', 0);
  const longest = maxLength ?? TEXT_LIMIT;
  const textLimit = Math.max(TEXT_LIMIT, (maxLength ?? 0) * UNITS_PER_CHARACTER);

  function recase(text: string): string {
    if (!options.case) return text;
    return options.case === 'upper' ? text.toLocaleUpperCase(locale) : text.toLocaleLowerCase(locale);
  }

  function issueOf(whole: string, added: string): Issue | undefined {
    if (whole.length > textLimit || (whole.length > longest && countGraphemes(whole, longest + 1) > longest)) {
      return tooLong(longest);
    }
    const refused = findRefused(added, allow);
    return refused === undefined ? undefined : notAllowed(refused);
  }

  return {
    textLimit,
    hints: options.case && { autoCapitalize: options.case === 'upper' ? 'characters' : 'none' },
    format: (value) => String(value ?? ''),
    parse(text) {
      if (!text) return { status: 'empty' };
      const value = recase(text);
      const issue = issueOf(value, value);
      return issue ? invalid(issue) : { status: 'valid', value };
    },
    edit({ text }, change) {
      // An input holds one line. Like the browser, drop a closing line break and make a space of any other.
      let added = recase(change.text.replace(/\r?\n$/, '').replace(/\r\n?|\n/g, ' '));
      if (change.kind === 'insert' && findRefused(added, allow) !== undefined) added = added.trim();
      const before = text.slice(0, change.start) + added;
      const next = before + text.slice(change.end);
      const refused = added && issueOf(next, added);
      return refused ? { refused } : draftAt(next, before.length);
    },
  };
}
