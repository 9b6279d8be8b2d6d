import { startsWithStopOf, TAKES_FULL_STOP } from './own-text.ts';
import type { Settings } from './settings.ts';
import { withCertainSigns } from './signs.ts';

/** A normalized text with the field's own text and the signs taken off both ends. */
export interface Peeled {
  /** The range that is left. */
  from: number;
  to: number;
  /** The signs before and after it, in reading order. */
  lead: string;
  trail: string;
  /** The first character of a closing mark, or `''`. */
  closing: string;
  hasOwnText: boolean;
}

/** Says that the amount ends here, and is no minus: `12,-`, `85, –`, `450:-`, `750/-`, `200/=`. */
const CLOSING_MARK = /[.,٫:/] ?(-[ -]*|=+)$/;
const TWO_LETTERS = /^[a-z]{2}/i;

/** Takes off own text, and the spaces and signs that stand among it. */
export function peel(text: string, words: string[], settings: Settings): Peeled {
  let [from, to, lead, trail, closing] = [0, text.length, '', '', ''];
  let [wordsBefore, wordsAfter] = [0, 0];
  // A symbol may stand beside a code (`USD $5`), but a unit twice is another unit (`5''`).
  const mostWords = settings.style === 'unit' ? 1 : 2;
  // In Cape Verde `$` is the decimal sign, and only a symbol when it stands apart.
  const isDecimalSign = (word: string, neighbour?: string) => word === settings.decimalKey && neighbour !== ' ';

  function wordAtStart(): number {
    const rest = text.slice(from, to);
    const word = words.find((word) => rest.startsWith(word) && !isDecimalSign(word, rest[1])) ?? '';
    return word.length + +startsWithStopOf(word, rest.slice(word.length));
  }

  function wordAtEnd(): number {
    const hasStop = text[to - 1] === '.' && TAKES_FULL_STOP.test(text.slice(from, to - 1));
    const rest = text.slice(from, to - +hasStop);
    const word = words.find(
      (word) =>
        rest.endsWith(word) &&
        !isDecimalSign(word, rest.at(-2)) &&
        // The `m` of `km` is not a metre.
        !TWO_LETTERS.test(rest.slice(-word.length - 1)),
    );
    return word ? word.length + +hasStop : 0;
  }

  while (from < to) {
    const length = wordsBefore < mostWords ? wordAtStart() : 0;
    if (length) wordsBefore++;
    else if ('-+('.includes(text[from]!)) lead += text[from];
    else if (text[from] !== ' ') break;
    from += length || 1;
  }
  while (from < to) {
    const mark = !closing && CLOSING_MARK.exec(withCertainSigns(text.slice(from, to), settings))?.[0];
    const length = mark ? mark.length : wordsAfter < mostWords ? wordAtEnd() : 0;
    if (mark) closing = mark[0]!;
    else if (length) wordsAfter++;
    else if ('-)'.includes(text[to - 1]!)) trail = text[to - 1] + trail;
    else if (text[to - 1] !== ' ') break;
    to -= length || 1;
  }
  return { from, to, lead, trail, closing, hasOwnText: wordsBefore + wordsAfter > 0 };
}
