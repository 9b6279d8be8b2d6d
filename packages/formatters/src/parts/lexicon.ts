import { fold } from '../text/fold.ts';

/** The words that a date or a time may hold, and what each means. */
export interface Lexicon<Meaning> {
  words: Map<string, Meaning>;
  /** Every beginning of a word, which tells a word being typed from an unknown one. */
  beginnings: Set<string>;
}

/** A piece of a text. `gap` is the punctuation and space before it. */
export type Token<Meaning> = { gap: string; text: string } & (
  { kind: 'number' | 'unfinished' | 'unknown' } | { kind: 'word'; meaning: Meaning }
);

const GAP = /^[ .․/:,'()（）«»・·-]$/;
const LETTER = /[\p{L}\p{M}]/u;

/** The form in which a word is looked up: `p. m.` and `PM` are both `pm`. */
export function keyOf(word: string): string {
  return unitsOf(word)
    .map(keyOfUnit)
    .filter((unit) => !GAP.test(unit))
    .join('');
}

const unitsOf = (text: string): string[] => fold(text).match(/\d+|./gsu) ?? [];

/** Some month names hold a number, which people pad: `tháng 03`. */
const keyOfUnit = (unit: string): string => unit.replace(/^0(?=\d)/, '');

const beginningsOf = (key: string): string[] => Array.from({ length: key.length }, (_, end) => key.slice(0, end + 1));

/** Makes a lexicon of `words`, and of each beginning of a `shortened` word that has `least` letters and one meaning. */
export function lexiconOf<Meaning>(
  words: Map<string, Meaning>,
  shortened: [key: string, meaning: Meaning][],
  least: number,
): Lexicon<Meaning> {
  const short = new Map<string, Meaning | undefined>();
  for (const [key, meaning] of shortened) {
    for (const beginning of /\d/.test(key) ? [] : beginningsOf(key).slice(least - 1)) {
      short.set(beginning, !short.has(beginning) || short.get(beginning) === meaning ? meaning : undefined);
    }
  }
  for (const [key, meaning] of short) if (meaning !== undefined && !words.has(key)) words.set(key, meaning);
  return { words, beginnings: new Set([...words.keys()].flatMap(beginningsOf)) };
}

/** Cuts a text into numbers and words. The lexicon is slow to make, so digits alone do not ask for it. */
export function tokenize<Meaning>(text: string, lexicon: () => Lexicon<Meaning>): Token<Meaning>[] {
  const units = unitsOf(text.trim());
  const known = units.every((unit) => GAP.test(unit) || /\d/.test(unit)) ? undefined : lexicon();
  const tokens: Token<Meaning>[] = [];
  let gap = '';
  for (let at = 0; at < units.length;) {
    const unit = units[at]!;
    if (GAP.test(unit)) {
      gap += unit;
      at++;
      continue;
    }
    const { end = at + 1, meaning, unfinished } = known ? wordAt(units, at, known) : {};
    const found = { gap, text: units.slice(at, end).join('') };
    if (meaning !== undefined) tokens.push({ ...found, kind: 'word', meaning });
    else tokens.push({ ...found, kind: unfinished ? 'unfinished' : /\d/.test(unit) ? 'number' : 'unknown' });
    gap = '';
    at = end;
  }
  return tokens;
}

interface Match<Meaning> {
  end?: number;
  meaning?: Meaning;
  unfinished?: boolean;
}

/** The longest word at a place. Many scripts put no space between words, so a word may end anywhere. */
function wordAt<Meaning>(units: string[], start: number, { words, beginnings }: Lexicon<Meaning>): Match<Meaning> {
  let match: Match<Meaning> = {};
  let key = '';
  const endsWord = (end: number) => !LETTER.test(units[end] ?? '');
  for (let at = start; at < units.length; at++) {
    const unit = units[at]!;
    if (GAP.test(unit)) continue;
    const twoNumbers = /\d$/.test(key) && /\d/.test(unit);
    key += keyOfUnit(unit);
    if (twoNumbers || !beginnings.has(key)) break;
    const end = at + 1;
    const last = units.slice(end).every((rest) => GAP.test(rest));
    // A word does not take a letter or two from the next, or `de cabudanni` would start with `dec`.
    if (units.slice(Math.max(start, at - 2), at).includes(' ') && !endsWord(end)) continue;
    if (words.has(key)) match = { end, meaning: words.get(key) };
    else if (LETTER.test(key) && (last || (endsWord(end) && !(match.meaning && endsWord(match.end!))))) {
      match = { end, unfinished: true };
    }
  }
  return match;
}
