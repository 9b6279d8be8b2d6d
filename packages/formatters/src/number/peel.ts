import type { Settings } from './settings.ts';

/** A normalized text with the field's own text and the signs taken off both ends. */
export interface Peeled {
  /** The range that is left. */
  from: number;
  to: number;
  /** The signs before and after it, in reading order. */
  lead: string;
  trail: string;
}

/** Takes off own text and spaces, and those of `signs` that stand among them. */
export function peel(text: string, own: string[], settings: Settings, signs: [lead: string, trail: string]): Peeled {
  let [from, to, lead, trail] = [0, text.length, '', ''];
  const fold = (part: string) => (settings.own.matchCase ? part : part.toLowerCase());
  // A symbol may stand beside a code (`USD $5`), but a unit twice is another unit (`5''`).
  const allowance = settings.style === 'unit' ? 1 : 2;

  function ownLength(atEnd: boolean): number {
    if (/\d/.test(text[atEnd ? to - 1 : from]!) && !own.some((word) => /\d/.test(word))) return 0;
    const found = own.find((word) => {
      const start = atEnd ? to - word.length : from;
      if (word.length > to - from) return false;
      // In Cape Verde `$` is the decimal sign, and only a symbol when it stands apart.
      if (word === settings.decimalKey && text[atEnd ? start - 1 : start + 1] !== ' ') return false;
      // The `m` of `km` is not a metre.
      if (atEnd && /^[a-z]{2}/i.test(text.slice(start - 1, start + 1))) return false;
      return fold(text.slice(start, start + word.length)) === fold(word);
    });
    return found?.length ?? 0;
  }

  for (let left = allowance; from < to;) {
    const length = left && ownLength(false);
    if (length) left--;
    else if (signs[0].includes(text[from]!)) lead += text[from];
    else if (text[from] !== ' ') break;
    from += length || 1;
  }
  for (let left = allowance; from < to;) {
    const length = left && ownLength(true);
    if (length) left--;
    else if (signs[1].includes(text[to - 1]!)) trail = text[to - 1] + trail;
    else if (text[to - 1] !== ' ') break;
    to -= length || 1;
  }
  return { from, to, lead, trail };
}
