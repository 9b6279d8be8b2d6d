import { fold } from '@fieldwright/formatters/internal';
import { hangulAsKeys } from './hangul.ts';

/** Arabic and Hebrew vowel marks, which people seldom type, and the Arabic stroke that only stretches a word. */
const OPTIONAL_MARKS = /[\u0591-\u05bd\u05bf-\u05c7\u064b-\u065f\u0670]|\u0640/g;
const HIRAGANA = /[ぁ-ゖ]/g;
const toKatakana = (char: string) => String.fromCharCode(char.charCodeAt(0) + 0x60);

function foldForSearch(text: string): string {
  if (!/[^ -~]/.test(text)) return text.toLowerCase();
  // NFKD undoes widths and ligatures. It would turn `´`, which people type for an apostrophe, into a space.
  const plain = text.replace(/´/g, "'").normalize('NFKD');
  return hangulAsKeys(fold(plain.replace(OPTIONAL_MARKS, '').replace(HIRAGANA, toKatakana)));
}

/** A text as a search compares it: without its case, accents, width or extra spaces. */
export const searchKey = (text: string): string => foldForSearch(text).replace(/\s+/g, ' ').trim();

/** A text with its accents, but without its case, width, kind of apostrophe or extra spaces. */
export const spelling = (text: string): string =>
  text.replace(/[´’]/g, "'").replace(/İ/g, 'I').normalize('NFKC').toLowerCase().replace(/\s+/g, ' ').trim();

/** A letter with its marks. The sound marks of half-width katakana count as letters in Unicode. */
const LETTER = /\P{M}[\p{M}ﾞﾟ]*|\p{M}+/gu;

/** Cuts a label into runs that do and do not match a search. */
export function matchedRuns(label: string, query: string): { text: string; matches: boolean }[] {
  const key = searchKey(query);
  if (!key) return [{ text: label, matches: false }];
  const letters = label.match(LETTER) ?? [];
  const folded = letters.map(foldForSearch);
  const whole = folded.join('');
  const ranges = (whole.includes(key) ? [key] : key.split(' ')).flatMap((word) => {
    // The start of a word is what ranked the option, so it is marked in preference to an earlier place.
    const atWordStart = ` ${whole}`.indexOf(` ${word}`);
    const start = atWordStart < 0 ? whole.indexOf(word) : atWordStart;
    return start < 0 ? [] : [{ start, end: start + word.length }];
  });

  const runs: ReturnType<typeof matchedRuns> = [];
  let offset = 0;
  letters.forEach((text, index) => {
    const next = offset + folded[index]!.length;
    const matches = ranges.some(({ start, end }) => offset < end && next > start);
    const last = runs.at(-1);
    if (last?.matches === matches) last.text += text;
    else runs.push({ text, matches });
    offset = next;
  });
  return runs;
}
