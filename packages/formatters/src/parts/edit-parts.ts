import { cellsOf, draftAt } from '../caret/cells.ts';
import { runBefore, showKeys, type KeyRules } from '../format/flag-keys.ts';
import type { Change, Draft, Refusal } from '../format/format.ts';
import { notAllowed } from '../format/result.ts';
import { normalize } from '../text/normalize.ts';

/** What editing needs to know of a format whose text is a row of parts, such as a date or a time. */
export interface PartRules extends Pick<KeyRules, 'findUnusable' | 'layOut' | 'retype'> {
  /** The text to show for a paste that is a whole value. */
  whole(text: string): string | undefined;
  /** Whether the part at `index` of a text has room for these digits. */
  fits(digits: string, index: number, text: string): boolean;
  writeDigits(text: string): string;
}

type Rules = PartRules & Pick<KeyRules, 'parse'>;

/** Keys in the middle of a text that have been taking the place of its digits, and where the last one left off. */
interface Overtyping {
  overtyped: string;
  caret: number;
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
export function editParts(draft: Draft, change: Change, rules: Rules): Draft | Refusal {
  if (!change.text) return remove(draft.text, change);
  const emptied =
    change.start < change.end ? remove(draft.text, change) : { ...draft, start: change.start, end: change.start };
  if ([...change.text].length === 1) return typeKey(emptied, change.text, rules);

  const whole = rules.whole(change.text);
  if (whole !== undefined) return draftAt(whole);
  const pasted = change.text.replace(/^[\t\r\n]+|[\t\r\n]+$/g, '');
  const run = runBefore(emptied, emptied);
  if (run) return enter(run.keys + pasted, rules);
  const refused = rules.findUnusable(pasted);
  let next: Draft | Refusal = refused ? { refused } : draftAt(emptied.text, emptied.start);
  for (const key of pasted.trim()) if (!('refused' in next)) next = typeKey(next, key, rules);
  return next;
}

/**
 * A paste in the place where it was made, if it makes one value with the text around it. `03/04/20` is a date on its
 * own, but before `25` it is most of another.
 */
export function pasteInPlace(text: string, change: Change, isValue: (text: string) => boolean): Draft | undefined {
  const [before, after] = [text.slice(0, change.start), text.slice(change.end)];
  if (change.kind !== 'insert' || !contentCells(before + after).length) return undefined;
  // Bare digits go in as keys, which lay the text out.
  if (/^\p{Nd}*$/u.test(change.text)) return undefined;
  // A cut leaves its separators behind, and the paste brings them again.
  const left = [...change.text].filter(isDecoration).join('');
  const rests = after.startsWith(left) ? [after.slice(left.length), after] : [after];
  const head = before + change.text;
  const rest = rests.find((each) => isValue(head + each));
  return rest === undefined || /[\t\r\n]/.test(head) ? undefined : draftAt(head + rest, head.length);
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

function isOvertyping({ text, start, state }: Draft): boolean {
  const last = state as Partial<Overtyping> | undefined;
  return last?.overtyped === text && last.caret === start;
}

function afterKey(text: string, caret: number, overtyping: boolean): Draft {
  const draft = draftAt(text, caret);
  return overtyping ? { ...draft, state: { overtyped: text, caret } satisfies Overtyping } : draft;
}

function typeKey(draft: Draft, key: string, rules: Rules): Draft | Refusal {
  const { text, start } = draft;
  const run = runBefore(draft, draft);
  if (run) return enter(run.keys + key, rules);
  if (/\d/.test(normalize(key))) return typeDigit(text, start, normalize(key), isOvertyping(draft), rules);
  if (isDecoration(key)) return typeSeparator(text, start, key, isOvertyping(draft));
  if (!/[\p{L}\p{M}]/u.test(normalize(key))) return { refused: notAllowed(key) };
  const retyped = rules.retype?.(text, key);
  if (retyped !== undefined) return enter(retyped, rules);
  const next = text.slice(0, start) + key + text.slice(start);
  const refused = rules.findUnusable(next);
  return refused ? { refused } : draftAt(next, start + key.length);
}

/** Shows keys as all of the text. */
function enter(keys: string, rules: Rules): Draft | Refusal {
  const refused = rules.findUnusable(keys);
  return refused ? { refused } : showKeys(keys, rules);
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
    afterKey(text.slice(0, at) + shown + text.slice(at + over.length), at + shown.length, overtyping || !!over);
  if (rules.fits(normalize(before + digit + after), index, text)) return put('');
  if (after) return put([...after][0]!);
  // Keys run on into an empty part, or over a full one if they are retyping the text. Else it is one too many.
  const next = pastSeparator(text, at);
  const runsOn = next !== undefined && (overtyping || !digitsAround(text, next)[1]);
  return runsOn ? typeDigit(text, next, digit, overtyping, rules) : { refused: notAllowed(digit) };
}

/** A separator ends the part being typed, and moves to the next. */
function typeSeparator(text: string, at: number, key: string, overtyping: boolean): Draft {
  const [before, after] = digitsAround(text, at);
  if (!before && isDecoration(text[at - 1] ?? '')) return afterKey(text, at, overtyping);
  // What is left of a part that keys have been overwriting is not what the person means: `3/` over `01/` is 3.
  const ended = overtyping && before ? text.slice(0, at) + text.slice(at + after.length) : text;
  const end = ended === text ? at + after.length : at;
  const next = pastSeparator(ended, end) ?? (key === ' ' && /\s/.test(ended[end] ?? '') ? end + 1 : undefined);
  if (next !== undefined) return afterKey(ended, next, overtyping);
  return draftAt(text.slice(0, at) + key + text.slice(at), at + key.length);
}

/** Puts the caret in the digits of one part of a new text: where it was, if that is still inside them. */
export function draftInPart(text: string, index: number, caret: number): Draft {
  const part = [...text.matchAll(/\p{Nd}+/gu)][index];
  if (!part) return draftAt(text);
  const end = part.index + part[0].length;
  const inside = caret >= part.index && cellsOf(text, (char) => char).some((cell) => cell.start === caret);
  return draftAt(text, inside ? Math.min(caret, end) : end);
}
