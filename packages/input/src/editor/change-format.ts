import type { Format } from '@fieldwright/formatters';
import { draftAt, editTextOf, issue, sameValue, type BoundedFormat } from '@fieldwright/formatters/internal';
import { isUnreadable, readAgain, readTyped, writeValue, type Reading } from './reading.ts';

/** Whether two formats write a value differently, as another locale or currency does. */
export const spellsDifferently = <T>(a: Format<T>, b: Format<T>, value: T | null): boolean =>
  editTextOf(a, value) !== editTextOf(b, value);

/** The value of the text `1` in a format of numbers: 100 if it holds cents. A percentage and a date have none. */
export function scaleOf<T>(format: Format<T>): number | undefined {
  const { meaningOf } = format as Partial<BoundedFormat<T>>;
  const scale = meaningOf && 10_000 / Number(meaningOf(format.format(10_000 as T)));
  return Number.isInteger(scale) ? scale : undefined;
}

export interface Situation {
  focused: boolean;
  /** The text has been committed, so the format may complete it. */
  final: boolean;
  /** The new format spells values differently, so the same text may mean something else in it. */
  respelled: boolean;
  /** The app's value is shown as it is: it came with this format, or the field takes no edit that could mend an error. */
  keepsAppValue?: boolean;
}

/**
 * A reading in another format. Typed text stays if it means what it did, and otherwise the value is written anew.
 * A value is never rounded or given another meaning: its text stays on screen with an error.
 */
export function inFormat<T>(format: Format<T>, given: Reading<T>, situation: Situation): Reading<T> {
  const { focused, final, respelled, keepsAppValue } = situation;
  const reading = given.beforeFormatChange ?? given;
  const { value, origin } = reading;
  if (origin === 'typed') {
    const asDraft = readAgain(format, reading, false);
    // Only a commit may clamp, because it also rewrites the text and says so.
    const reread = final && !asDraft.invalid ? readAgain(format, reading, true) : asDraft;
    const mayStay = reading.issue || sameValue(format, reread.value, value) || (reread.issue && !respelled);
    if (mayStay && keepsMeaning(reading, reread)) return reread;
  }
  const place = { draft: given.draft, focused };
  if (origin === 'app' && keepsAppValue) return writeValue(format, value, origin, place);
  const amount = inScaleOf(format, reading);
  // The app's value is never rewritten, so its 50,000 cents cannot follow the field to yen.
  const keepsAmount = origin !== 'app' || amount === value;
  if (!isUnreadable(reading) && keepsAmount && showsExactly(format, reading, amount)) {
    return writeValue(format, amount, origin === 'app' ? origin : 'committed', place);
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

/** A reading's amount as a format holds it. In minor units, 500 euros are 50000 and 500 yen are 500. */
function inScaleOf<T>(format: Format<T>, { value, format: before, scale }: Reading<T>): T | null {
  if (typeof value !== 'number') return value;
  const [from, to] = [scale ?? scaleOf(before), scaleOf(format)];
  // Fifteen digits leave out the noise of a double: 0.07 * 100 is 7.000000000000001.
  return from && to && from !== to ? (Number(((value * to) / from).toPrecision(15)) as T) : value;
}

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

/** Whether a format can show a value without rounding it. Yen cannot show 12.5. */
function showsExactly<T>(format: Format<T>, { format: before, origin }: Reading<T>, value: T | null): boolean {
  const isPersonsNumber = origin !== 'app' && 'meaningOf' in format;
  if (!isPersonsNumber && !spellsDifferently(before, format, value)) return true;
  const survives = (one: T | null) => {
    const after = readBack(format, one);
    // A value that is out of range blocks the submit already.
    return !!after.issue || sameValue(format, after.value, one);
  };
  if (survives(value)) return true;
  // The app's value may have been shown rounded before, and an app's own format may never read its text back exactly.
  const earlier = readBack(before, value);
  if (isPersonsNumber || earlier.issue || sameValue(before, earlier.value, value)) return false;
  return !('meaningOf' in format) || survives(earlier.value);
}

const readBack = <T>(format: Format<T>, value: T | null) => readTyped(format, draftAt(editTextOf(format, value)));
