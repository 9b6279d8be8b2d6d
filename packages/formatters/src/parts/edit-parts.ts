import { cellsOf, draftAt } from '../caret/cells.ts';
import type { Change, Draft, Issue, Refusal } from '../format/format.ts';
import { notAllowed, TEXT_LIMIT, tooLong } from '../format/result.ts';
import { normalize } from '../text/normalize.ts';

/** What editing needs to know of a format whose text is a row of parts, such as a date or a time. */
export interface PartRules {
  /** How the keys typed so far are shown. It must read as the keys themselves do. */
  arrange(keys: string): string;
  /** The issue of a text that no more typing can mend. */
  refuse(text: string): Issue | undefined;
  /** The text to show for a paste that is a whole value. */
  whole(text: string): string | undefined;
  /** Whether the part at `index` of a text has room for these digits. */
  fits(digits: string, index: number, text: string): boolean;
  /** The keys that stand for a text after a letter changes it as a whole, as `p` does to `9:30 AM`. */
  retype?(text: string, letter: string): string | undefined;
  writeDigits(text: string): string;
}

/** A run of keys: where the last one left the caret and, if all were at the end, what they were. */
interface Run {
  text: string;
  caret: number;
  keys?: string;
  /** Whether they have been taking the place of digits that were there. */
  overtyping?: boolean;
}

const DECORATION = /^[ ./:,-]?$/;
const SEPARATOR = /[./:-]/g;

const isDecoration = (char: string) => DECORATION.test(normalize(char));
const contentCells = (text: string) => cellsOf(text, (char) => (isDecoration(char) ? '' : normalize(char)));

/** Which part an offset lies in, counting from 0. Separators hold the place of a part that is empty. */
export const partAt = (text: string, offset: number): number =>
  normalize(text.slice(0, offset)).match(SEPARATOR)?.length ?? 0;

/**
 * Edits a row of parts. Digits and letters are content. Separators are decoration, but unlike a number's they stay
 * where they are, so that a change to one part never moves a digit into another.
 */
export function editParts(draft: Draft, change: Change, rules: PartRules): Draft | Refusal {
  if (draft.text.length + change.text.length - (change.end - change.start) > TEXT_LIMIT && change.text) {
    return { refused: tooLong(TEXT_LIMIT) };
  }
  if (!change.text) return remove(draft.text, change);
  const emptied =
    change.start < change.end ? remove(draft.text, change) : { ...draft, start: change.start, end: change.start };
  if ([...change.text].length === 1) return typeKey(emptied, change.text, rules);

  const whole = rules.whole(change.text);
  if (whole !== undefined) return draftAt(whole);
  const pasted = change.text.replace(/^[\t\r\n]+|[\t\r\n]+$/g, '');
  if (emptied.start === emptied.text.length) return append(runOf(emptied)?.keys ?? emptied.text, pasted, rules);
  const refused = rules.refuse(pasted);
  let next: Draft | Refusal = refused ? { refused } : draftAt(emptied.text, emptied.start);
  for (const key of pasted.trim()) if (!('refused' in next)) next = typeKey(next, key, rules);
  return next;
}

function remove(text: string, { kind, start, end }: Change): Draft {
  const cells = contentCells(text);
  const before = cells.filter((cell) => cell.end <= start);
  const after = cells.filter((cell) => cell.start >= end);
  if (before.length + after.length === cells.length) {
    if (kind === 'backward') start = before.pop()?.start ?? start;
    if (kind === 'forward') end = after.shift()?.end ?? end;
  }
  if (!after.length) return draftAt(before.length ? text.slice(0, start) : '');
  const kept = [...text.slice(start, end)].filter(isDecoration).join('');
  // Delete follows the content that it takes, or the next one would land on the same separator.
  const caret = kind === 'forward' ? start + kept.length : start;
  return draftAt(text.slice(0, start) + kept + text.slice(end), caret);
}

function runOf({ text, start, state }: Draft): Run | undefined {
  const run = state as Run | undefined;
  return run?.text === text && run.caret === start ? run : undefined;
}

function running(text: string, caret: number, more?: Pick<Run, 'keys' | 'overtyping'>): Draft {
  return { ...draftAt(text, caret), state: { text, caret, ...more } satisfies Run };
}

function typeKey(draft: Draft, key: string, rules: PartRules): Draft | Refusal {
  const { text, start } = draft;
  const run = runOf(draft);
  const keys = run?.keys ?? text;
  const isLetter = /[\p{L}\p{M}]/u.test(normalize(key));
  const retype = () => {
    const fresh = isLetter ? rules.retype?.(keys, key) : undefined;
    return fresh === undefined ? undefined : append(fresh, '', rules);
  };

  if (start === text.length) {
    const next = append(keys, key, rules);
    return 'refused' in next ? (retype() ?? next) : next;
  }
  if (/\d/.test(normalize(key))) return typeDigit(text, start, normalize(key), !!run?.overtyping, rules);
  if (isDecoration(key)) return typeSeparator(text, start, key, !!run?.overtyping);
  if (!isLetter) return { refused: notAllowed(key) };
  const next = text.slice(0, start) + key + text.slice(start);
  // A word that is being mended passes through spellings that mean nothing.
  const refused = rules.refuse(text) ? undefined : rules.refuse(next);
  return retype() ?? (refused ? { refused } : running(next, start + key.length));
}

/** The keys are kept, because a later one can change what the earlier ones mean: `2012` then `-` is a year. */
function append(keys: string, added: string, rules: PartRules): Draft | Refusal {
  const all = (keys + added).trimStart();
  const refused = rules.refuse(all);
  if (refused) return { refused };
  const text = rules.arrange(all);
  return running(text, text.length, { keys: all });
}

/** The digits on the two sides of an offset. */
function digitsAround(text: string, offset: number): [before: string, after: string] {
  return [/\p{Nd}*$/u.exec(text.slice(0, offset))![0], /^\p{Nd}*/u.exec(text.slice(offset))![0]];
}

/** Where the next part starts, if a separator stands at an offset. */
function pastSeparator(text: string, offset: number): number | undefined {
  const found = /^(?:[.,] ?|[/:．／：－-])/.exec(text.slice(offset));
  return found ? offset + found[0].length : undefined;
}

function typeDigit(text: string, at: number, digit: string, overtyping: boolean, rules: PartRules): Draft | Refusal {
  const [before, after] = digitsAround(text, at);
  const index = partAt(text, at);
  const shown = rules.writeDigits(digit);
  const put = (over: string) =>
    running(text.slice(0, at) + shown + text.slice(at + over.length), at + shown.length, {
      overtyping: overtyping || !!over,
    });
  if (rules.fits(normalize(before + digit + after), index, text)) return put('');
  if (after) return put([...after][0]!);
  // Keys run on into an empty part, or over a full one if they are retyping the text. One too many changes nothing.
  const next = pastSeparator(text, at);
  const runsOn = next !== undefined && (overtyping || !digitsAround(text, next)[1]);
  return runsOn ? typeDigit(text, next, digit, overtyping, rules) : { refused: notAllowed(digit) };
}

/** A separator ends the part being typed, and moves to the next. */
function typeSeparator(text: string, at: number, key: string, overtyping: boolean): Draft {
  const [before, after] = digitsAround(text, at);
  if (!before && isDecoration(text[at - 1] ?? '')) return running(text, at, { overtyping });
  // What is left of a part that keys have been overwriting is not what the person means: `3/` over `01/` is 3.
  const ended = overtyping && before ? text.slice(0, at) + text.slice(at + after.length) : text;
  const end = ended === text ? at + after.length : at;
  const next = pastSeparator(ended, end) ?? (key === ' ' && /\s/.test(ended[end] ?? '') ? end + 1 : undefined);
  if (next !== undefined) return running(ended, next, { overtyping });
  return running(text.slice(0, at) + key + text.slice(at), at + key.length);
}

/** Puts the caret in the digits of one part of a new text: where it was, if that is still inside them. */
export function draftInPart(text: string, index: number, caret: number): Draft {
  const part = [...text.matchAll(/\p{Nd}+/gu)][index];
  if (!part) return draftAt(text);
  const end = part.index + part[0].length;
  const inside = caret >= part.index && cellsOf(text, (char) => char).some((cell) => cell.start === caret);
  return draftAt(text, inside ? Math.min(caret, end) : end);
}
