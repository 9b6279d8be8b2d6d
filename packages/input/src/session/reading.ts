import type { Change, Draft, Format, Issue, ParseResult, Refusal } from '@fieldwright/formatters';
import {
  editTextOf,
  invalid,
  issue,
  plainEdit,
  sameValue,
  TEXT_LIMIT,
  tooLong,
} from '@fieldwright/formatters/internal';
import { carrySelection } from './carry-selection.ts';

/** A text and what it means. */
export interface Reading<T> {
  draft: Draft;
  /** For text that the person wrote, `null` if there is an issue. A value from the app is held as given. */
  value: T | null;
  issue?: Issue;
  /** No further typing can mend the issue. */
  wrong: boolean;
  /** The person wrote the text. Otherwise it was written from the value. */
  typed: boolean;
}

/** Reads what the person wrote. Only a `final` reading may correct it, as clamping does. */
export function readTyped<T>(format: Format<T>, draft: Draft, final = false): Reading<T> {
  const result = parse(format, draft.text, final);
  return {
    draft,
    value: result.status === 'valid' ? result.value : null,
    issue: 'issue' in result ? result.issue : undefined,
    wrong: result.status === 'invalid',
    typed: true,
  };
}

/** Reads the same text once more. An object of the same value keeps its identity, so that no check starts again. */
export function readAgain<T>(format: Format<T>, { draft, value }: Reading<T>, final: boolean): Reading<T> {
  const reading = readTyped(format, draft, final);
  return typeof value === 'object' && sameValue(format, reading.value, value) ? { ...reading, value } : reading;
}

/** Whether a text that was out of range is in range only since a new format gives it another meaning, as with `1,500`. */
export function isMisread<T>(old: Format<T>, { issue, draft }: Reading<T>, { value }: Reading<T>): boolean {
  if (value === null || (issue?.code !== 'too-small' && issue?.code !== 'too-large')) return false;
  return readTyped(old, { ...draft, text: editTextOf(old, value) }).issue?.code !== issue.code;
}

/** Writes a value in place of a draft. One that the format would not accept is shown with its issue. */
export function writeValue<T>(format: Format<T>, value: T | null, from: Draft, editing: boolean): Reading<T> {
  const editText = editTextOf(format, value);
  const text = editing || value === null || !format.editText ? editText : format.format(value);
  const draft = carrySelection(from, text);
  return { ...readTyped(format, { ...draft, text: editText }), draft, value, typed: false };
}

/** The format's answer to a change. With `lenient`, only text over the limit is refused. */
export function applyChange<T>(format: Format<T>, draft: Draft, change: Change, lenient: boolean): Draft | Refusal {
  const limit = format.textLimit ?? TEXT_LIMIT;
  const plain = plainEdit(draft, change);
  if (change.text && plain.text.length > limit) {
    // The format's own limit, where it has one, is the more useful to name.
    const own = change.text.length <= limit * 2 ? format.edit?.(draft, change) : undefined;
    return own && 'refused' in own && own.refused.code === 'too-long' ? own : { refused: tooLong(limit) };
  }
  const next = format.edit?.(draft, change) ?? plain;
  return lenient && 'refused' in next ? plain : next;
}

/**
 * The format's answer to a composition, which is keys that arrive together: `,500` after `12` makes 12,500. If a key is
 * refused, the text is tried as a paste. A word that is partly right then stays, with its error: the person has watched
 * it go in, and a phone may end it only as the form is sent.
 */
export function applyComposition<T>(
  format: Format<T>,
  draft: Draft,
  change: Change,
  lenient: boolean,
): Draft | Refusal {
  let [next, range]: [Draft, Draft | Change] = [draft, change];
  let [accepted, refused] = [false, false];
  for (const text of change.text) {
    const typed = applyChange(format, next, { kind: 'key', start: range.start, end: range.end, text }, false);
    if ('refused' in typed) refused = true;
    else [next, range, accepted] = [typed, typed, true];
  }
  const pasted = applyChange(format, draft, change, lenient || accepted);
  if (refused || !accepted) return pasted;
  // Where both mean the same, a paste is written the format's way sooner.
  const { value } = readTyped(format, next);
  return 'text' in pasted && value !== null && sameValue(format, value, readTyped(format, pasted).value)
    ? pasted
    : next;
}

/** A format that an app wrote may be as little as two functions, so it is spared empty text and forgiven a throw. */
function parse<T>(format: Format<T>, text: string, final: boolean): ParseResult<T> {
  if (!text) return { status: 'empty' };
  try {
    return (!final && format.parseDraft?.(text)) || format.parse(text);
  } catch {
    return invalid(issue('unreadable', 'Check what you entered'));
  }
}
