import { createCache } from '../runtime/cache.ts';
import { fold } from '../text/fold.ts';
import type { Settings } from './settings.ts';
import { hasDigit } from './signs.ts';

/** The words that are read in every locale, with their powers of ten. `Intl` has no `千` in Chinese or Japanese. */
const EVERYWHERE = { k: 3, m: 6, b: 9, lakh: 5, lakhs: 5, crore: 7, crores: 7, 千: 3, 百: 2, 백: 2 };

const cache = createCache<Map<string, number>>();

/** A word as it is looked up. The `de` of `5 millions de $` belongs to it. */
const keyOf = (word: string): string => fold(word).replace(/ d[ei']$|[\d., ]/g, '');

/** A locale's counting words, such as `Mio.` or `万`, and the power of ten of each. They win over the English ones. */
export const countingWords = (locale: string): Map<string, number> =>
  cache(locale, () => {
    const words = new Map(Object.entries(EVERYWHERE));
    // The last entry wins. The data for Bengali and Nepali also has some words at a second, wrong power.
    for (const compactDisplay of ['long', 'short'] as const) {
      const intl = new Intl.NumberFormat(locale, { notation: 'compact', compactDisplay, useGrouping: false });
      for (let power = 14; power > 2; power--) {
        // Between them, these take the plural forms that a counting word has.
        for (const sample of [1, 1.5, 2, 5]) {
          const text = fold(intl.format(sample * 10 ** power));
          words.set(keyOf(text), power + 1 - (/\d+/.exec(text)?.[0].length ?? 1));
        }
      }
    }
    words.delete('');
    return words;
  });

/** Digits, and the word after them. `千万` is two words: a thousand times ten thousand. */
const TERM = /([\d.,' ٫٬]*)([千百천백]|\D*)/g;
/** A word comes after its number, and `1m80` is a height. */
const NOT_COUNTED = /^(?![.,٫]?\d)|\d ?[a-z] ?\d/i;

/** Counting words of some locales that are also litres, tonnes, miles and minutes. */
const OTHER_UNITS = /^(l|t|mi|mn)\b/i;

/**
 * Reads a number with counting words, such as `2.5 lakh` or `1億2,000万`, as digits and a power of ten.
 * Gives `undefined` if it has any other word, and `null` if its words are known but leave the number in doubt.
 */
export function readCounted(body: string, settings: Settings): [digits: string, power: number] | null | undefined {
  if (NOT_COUNTED.test(body)) return undefined;
  const terms: [digits: string, power: number][] = [];
  for (const [term, digits, word] of body.matchAll(TERM)) {
    const power = word ? countingWords(settings.locale).get(keyOf(word)) : 0;
    if (settings.style === 'unit' && OTHER_UNITS.test(word!)) return undefined;
    // In `1万千` the thousands have no digit.
    if (power === undefined || (term && !hasDigit(term) && terms.at(-1)![1] >= power)) return undefined;
    // A word multiplies all the smaller terms before it, as `万` does in `2千5百万`.
    for (const earlier of terms) if (earlier[1] < power) earlier[1] += power;
    if (hasDigit(term)) terms.push([digits!.trim(), power]);
  }

  let [all, last] = terms.shift()!;
  for (const [written, power] of terms) {
    const digits = written.replace(/,(?=\d{3}$)/, '');
    const places = last - power;
    // People leave the last word out: `1万2` often means 12,000, and `2 lakh 50` means 250,000.
    const mayLackWord = places > 4 || (!power && digits.length < 2);
    if (mayLackWord || digits.length > places || /\D/.test(all + digits)) return null;
    [all, last] = [all + digits.padStart(places, '0'), power];
  }
  // An Indonesian `2M` may be the English million or the local `miliar`. `Intl` writes the local one after a space.
  return (/\dm$/i.test(body) && last !== 6) || (/\db$/i.test(body) && last !== 9) ? null : [all, last];
}
