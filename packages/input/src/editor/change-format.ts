import type { Format } from '@fieldwright/formatters';
import { draftAt, editTextOf, issue, sameValue, type BoundedFormat } from '@fieldwright/formatters/internal';
import { isUnreadable, readAgain, readTyped, writeValue, type Reading } from './reading.ts';
import type { EditorState } from './state.ts';

/** Whether two formats write a value differently, as another locale or currency does. */
export const spellsDifferently = <T>(a: Format<T>, b: Format<T>, value: T | null): boolean =>
  editTextOf(a, value) !== editTextOf(b, value);

interface Situation {
  focused: boolean;
  /** The text has been committed, so the format may complete it. */
  final: boolean;
  /** The new format spells values differently, so the same text may mean something else in it. */
  respelled: boolean;
}

/**
 * A reading in another format. Typed text stays if it means what it did, and otherwise the value is written anew.
 * What the person entered is never rounded or given another meaning: it stays on screen with an error.
 */
export function inFormat<T>(
  format: Format<T>,
  given: Reading<T>,
  { focused, final, respelled }: Situation,
): Reading<T> {
  const reading = given.beforeFormatChange ?? given;
  const { value, origin } = reading;
  if (origin === 'typed') {
    const asDraft = readAgain(format, reading, false);
    // Only a commit may clamp, because it also rewrites the text and says so.
    const reread = final && !asDraft.invalid ? readAgain(format, reading, true) : asDraft;
    const mayStay = reading.issue || sameValue(format, reread.value, value) || (reread.issue && !respelled);
    if (mayStay && keepsMeaning(reading, reread)) return reread;
  }
  if (origin === 'app' || (!isUnreadable(reading) && showsExactly(format, reading))) {
    return writeValue(format, value, origin === 'app' ? origin : 'committed', { draft: given.draft, focused });
  }
  return {
    format,
    draft: given.draft,
    value: null,
    issue: issue('format-changed', 'This no longer fits the field. Enter it again'),
    invalid: true,
    origin: 'typed',
    flagged: true,
    beforeFormatChange: reading,
  };
}

/** What Escape and `invalidText: 'revert'` go back to, in a format that may have changed since the commit. */
export const lastCommitIn = <T>(format: Format<T>, { lastCommit, focused }: EditorState<T>): Reading<T> =>
  inFormat(format, lastCommit, { focused, final: true, respelled: true });

/**
 * Whether a text names the same thing in another format. Values cannot tell, because text that is out of bounds or
 * waits for a commit has none: `1,500` is 1.5 in German, and `3/4/25` is in April in Britain.
 */
function keepsMeaning<T>(before: Reading<T>, after: Reading<T>): boolean {
  const [meant, means] = [before, after].map(({ format, draft }) =>
    (format as Partial<BoundedFormat<T>>).meaningOf?.(draft.text),
  );
  if (meant && means !== undefined) return sameValue<unknown>(after.format, meant, means);
  // An app's own format cannot say. But if the text was out of range, its new value must be so too in that format.
  const code = before.issue?.code;
  if (after.value === null || (code !== 'too-small' && code !== 'too-large')) return true;
  return readBack(before.format, after.value).issue?.code === code;
}

/** Whether a format can show a reading's value without rounding it. Yen cannot show 12.5. */
function showsExactly<T>(format: Format<T>, { format: before, value }: Reading<T>): boolean {
  if (!spellsDifferently(before, format, value)) return true;
  const after = readBack(format, value);
  // A value that is out of range blocks the submit already.
  if (after.issue || sameValue(format, after.value, value)) return true;
  // An app's own format may never have read its text back exactly.
  const earlier = readBack(before, value);
  return !earlier.issue && !sameValue(before, earlier.value, value);
}

const readBack = <T>(format: Format<T>, value: T | null) => readTyped(format, draftAt(editTextOf(format, value)));
