import type { Issue } from '../format/format.ts';
import { normalize } from '../text/normalize.ts';
import { affixesOf, type Affixes } from './affixes.ts';

/** Every way to spell a field's currency or unit. */
export interface Spellings {
  words: string[];
  /** Removes the differences that do not matter, such as case. Words and texts are compared after it. */
  fold(text: string): string;
  /** Texts that stand for a number without digits, such as the Arabic for "two days". */
  numbersInWords?: Map<string, string>;
  /** The issue of a text whose unread words name another currency or unit. `isCounted`: they may be a counting word. */
  findOther?(unread: string, text: string, isCounted: boolean): Issue | false;
}

/** Each factory brings its own, so that an app bundles only the tables of the formats that it uses. */
export type FindSpellings = (locale: string, options: Intl.NumberFormatOptions) => Spellings;

/** The words and signs that name a field's own currency or unit, normalized and longest first. */
export interface OwnText {
  /** What the field itself writes. It is enough for nearly every text. */
  written: string[];
  /** Every other spelling too. Slow the first time, so it is called only for a text that needs it. */
  all(): Spellings;
}

/** The end of a symbol that a full stop can belong to: `Rs.`, `руб.`, `S/.`, `₹.`. */
export const TAKES_FULL_STOP = /[\p{L}\p{M}/₨₹]$/u;

/** Whether the text after a symbol starts with the symbol's own full stop. In `€. 5` it cannot be a decimal sign. */
export const startsWithStopOf = (symbol: string, rest: string): boolean =>
  rest[0] === '.' && (TAKES_FULL_STOP.test(symbol) || (/\p{Sc}$/u.test(symbol) && rest[1] === ' '));

/** Between them, these take every plural form of every locale. */
const PLURAL_SAMPLES = [0, 1, 2, 3, 5, 6, 7, 11, 20, 21, 100, 1e6, 0.1, 0.2, 1.1, 1.5, 2.5];

export function ownTextOf(written: Affixes, findSpellings: () => Spellings | undefined): OwnText {
  let all: Spellings | undefined;
  function collect(): Spellings {
    const found = findSpellings() ?? { words: [], fold: normalize };
    return { ...found, words: wordList([...written, ...found.words], found.fold) };
  }
  return { written: wordList(written, normalize), all: () => (all ??= collect()) };
}

/** Words are listed without their last full stop, and are read with or without it. */
function wordList(texts: string[], fold: Spellings['fold']): string[] {
  const words = texts
    .map((text) => fold(text).trim())
    .map((word) => (word.endsWith('.') && TAKES_FULL_STOP.test(word.slice(0, -1)) ? word.slice(0, -1) : word));
  return [...new Set(words)].filter(Boolean).sort((a, b) => b.length - a.length);
}

/**
 * What `Intl` writes around numbers in some locales and in English, in every plural form.
 * A form that has no digits goes into `numbersInWords`.
 */
export function intlSpellings(
  locales: string[],
  options: Intl.NumberFormatOptions,
  numbersInWords?: Map<string, string>,
): string[] {
  const texts: string[] = [];
  for (const locale of [...locales, 'en', 'en-001']) {
    for (const minimumFractionDigits of [0, 2]) {
      // Without the second locale, one that the runtime lacks would become the runtime's own.
      const intl = new Intl.NumberFormat([locale, 'en'], {
        ...options,
        minimumFractionDigits,
        maximumFractionDigits: 2,
      });
      for (const sample of PLURAL_SAMPLES) {
        const affixes = affixesOf(intl, sample);
        if (affixes) texts.push(...affixes);
        else numbersInWords?.set(normalize(intl.format(sample)), String(sample));
      }
    }
  }
  return [...new Set(texts)];
}
