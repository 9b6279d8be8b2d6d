import type { Cell } from '../caret/cells.ts';
import { isWord } from '../text/characters.ts';
import { fold, literalAfter, type Pattern, type Slot } from './pattern.ts';

/** A text read against one pattern. */
export interface Match {
  pattern: Pattern;
  content: Cell[];
  /** What the text has of the literal after its content, as the pattern writes it. */
  typed: string;
  /** Whether the text is just as the pattern lays it out. */
  exact: boolean;
}

/** Where a text stops fitting. `full`: every slot was already taken. */
export interface Mismatch {
  pattern: Pattern;
  /** The content up to there. */
  fitted: Cell[];
  at: number;
  full: boolean;
}

/** One way to read a literal: the index of the character after it, and how much of it was there. */
interface Way {
  next: number;
  typed: string;
  exact: boolean;
}

/** These mean nothing in any place. */
export const FILLER = /[ ()-]/;

/** These may stand in for a literal, but elsewhere they could be a decimal sign or end a short part. */
const SEPARATOR = /[ ()[\]./:,_-]/;

/**
 * Reads characters against a pattern. Each literal may be written or left out, which is a real choice where it looks
 * like content (the 1 of `+1 (###)`): the likelier way is tried first, and the other if the rest then does not fit.
 * With `loose`, a slot takes any letter or digit, which finds the content of a text that an edit has shifted.
 */
export function match(pattern: Pattern, chars: Cell[], loose = false): Match | Mismatch {
  const deadEnds = new Set<string>();
  let mismatch: Mismatch = { pattern, fitted: [], at: -1, full: false };

  function from(start: number, content: Cell[], exact: boolean): Match | undefined {
    const place = `${start} ${content.length}`;
    if (deadEnds.has(place)) return undefined;
    const slot = pattern.slots[content.length];
    for (const way of waysOver(literalAfter(pattern, content.length), chars, start, slot)) {
      const cell = chars[way.next];
      if (!cell) return { pattern, content, typed: way.typed, exact: exact && way.exact };
      if (slot && (slot.takes(cell.char) || (loose && isWord(cell.char)))) {
        const found = from(way.next + 1, [...content, cell], exact && way.exact);
        if (found) return found;
      } else if (way.next > mismatch.at) mismatch = { pattern, fitted: content, at: way.next, full: !slot };
    }
    deadEnds.add(place);
    return undefined;
  }

  return from(0, [], true) ?? mismatch;
}

/** The ways to get over a literal, the likeliest first. */
function waysOver(literal: string, chars: Cell[], start: number, slot: Slot | undefined): Way[] {
  const wanted = [...literal].filter(fold);
  const skip = (index: number, until?: string) => {
    for (let char; (char = chars[index]?.char) && fold(char) !== until; index++) {
      if (!(literal ? SEPARATOR : FILLER).test(char) || slot?.takes(char)) break;
    }
    return index;
  };

  const next = skip(start);
  const omitted = { next, typed: '', exact: !literal && next === start };
  if (!literal || start === chars.length) return [{ ...omitted, exact: next === start }];

  const written = chars.slice(start, start + wanted.length);
  if (written.every(({ char }, index) => fold(char) === fold(wanted[index]!))) {
    const end = start + written.length;
    const typed = written.length < wanted.length ? wanted.slice(0, written.length).join('') : literal;
    return [{ next: skip(end), typed, exact: skip(end) === end }, omitted];
  }

  // Written another way: its letters and digits must all be there, but its signs may differ or be missing.
  let index = start;
  for (const [count, char] of wanted.entries()) {
    const found = skip(index, fold(char));
    if (fold(chars[found]?.char ?? '') === fold(char)) index = found + 1;
    else if (!isWord(char)) continue;
    else if (found < chars.length) return [omitted];
    else return [{ next: found, typed: wanted.slice(0, count).join(''), exact: false }, omitted];
  }
  const reworded = { next: skip(index), typed: literal, exact: false };
  const setApart = chars.slice(start, reworded.next).some(({ char }) => !isWord(char));
  return setApart ? [reworded, omitted] : [omitted, reworded];
}
