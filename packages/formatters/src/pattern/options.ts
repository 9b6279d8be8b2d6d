import type { CharacterTest } from '../text/characters.ts';

/** Options of `patternFormat`. */
export interface PatternFormatOptions {
  /**
   * `#` is a digit, `A` a letter and `*` either. Any other character, or one after a backslash, is a literal that the
   * field inserts. With a list, the pattern that fits the input is used. A function receives the characters entered so
   * far, without literals.
   */
  pattern: string | readonly string[] | ((content: string) => string | readonly string[]);
  /** Changes letters to this case as they are entered. */
  case?: 'upper' | 'lower';
  /** More tokens, or other meanings for the usual ones, such as `{ H: /[0-9a-f]/i }`. */
  tokens?: Record<string, CharacterTest>;
}
