import type { CharacterTest } from '../text/characters.ts';

/** Options of `patternFormat`. */
export interface PatternFormatOptions {
  /**
   * `#` is a digit, `A` a letter and `*` either. Any other character is a literal, as is one after a backslash. Of a
   * list, the pattern that the content fits is used. A function is given the content so far, without literals.
   */
  pattern: string | readonly string[] | ((content: string) => string | readonly string[]);
  /** Changes letters to this case as they are entered. */
  case?: 'upper' | 'lower';
  /** More tokens, or other meanings for the usual ones, such as `{ H: /[0-9a-f]/i }`. */
  tokens?: Record<string, CharacterTest>;
}
