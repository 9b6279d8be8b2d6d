import { checkChoice, checkCount } from '../format/check-option.ts';
import type { EditableFormat } from '../format/format.ts';
import { normalize } from '../text/normalize.ts';
import { FILLER } from './match.ts';
import { patternFormat } from './pattern-format.ts';

/** What a one-time code is made of. */
export interface OneTimeCodeOptions {
  /** How many characters the code has, from 1 to 32. Default: 6. */
  length?: number;
  /** `'digits'` (default), or `'alphanumeric'` for digits and the letters A to Z. */
  characters?: 'digits' | 'alphanumeric';
  /** Changes letters to this case as they are entered. */
  case?: 'upper' | 'lower';
}

/** A code of a fixed length, shown with one character in each slot. */
export function oneTimeCodeFormat(options: OneTimeCodeOptions): EditableFormat<string> & { length: number } {
  const { length = 6, characters } = options;
  checkCount(length, 'length', 1, 32);
  checkChoice(characters, 'characters', ['digits', 'alphanumeric']);
  const pattern = (characters === 'alphanumeric' ? '*' : '#').repeat(length);
  const code = patternFormat({ pattern, case: options.case, tokens: { '*': /[\dA-Za-z]/ } });

  return {
    ...code,
    length,
    hints: { ...code.hints, autoComplete: 'one-time-code' },
    edit(draft, change) {
      const { text } = draft;
      // A whole code takes the place of an earlier try, wherever the caret is.
      if (change.kind === 'insert' && code.parse(change.text).status === 'valid') {
        return code.edit(draft, { ...change, start: 0, end: text.length });
      }
      const full = text.length >= length && change.start === change.end;
      // With every slot taken, a key replaces the character in the slot that the caret is in.
      const inSlot = text.length === length && change.end < length;
      if (full && inSlot && change.kind === 'key' && !FILLER.test(normalize(change.text))) {
        return code.edit(draft, { ...change, end: change.end + 1 });
      }
      const next = code.edit(draft, change);
      // A key past the last slot has no place to be shown in, so it is not flagged.
      return full && 'refused' in next ? { refused: next.refused } : next;
    },
  };
}
