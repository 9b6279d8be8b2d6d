import type { Draft, Format, Issue, ParseResult } from '@fieldwright/formatters';
import { editTextOf, invalid, sameValue, unreadable } from '@fieldwright/formatters/internal';
import { carrySelection } from './carry-selection.ts';
import { isBlank, rawTextOf, unusableValue } from '../lifecycle/usable-value.ts';

/** A text and what it means in a format. */
export interface Reading<T> {
  format: Format<T>;
  draft: Draft;
  /** For typed text, `null` if there is an issue. A value from the app is held as given. */
  value: T | null;
  issue?: Issue;
  /** The issue is more than "incomplete": no further typing can mend it. */
  invalid: boolean;
  /**
   * `typed`: the text as the person left it. `committed`: the person's value, written the format's way.
   * `app`: the app's value, which alone may be shown rounded.
   */
  origin: 'typed' | 'committed' | 'app';
  /** The text holds a key that the format cannot use, so its issue shows at once. */
  flagged?: boolean;
  /** The scale of a saved value, which may not be that of `format`. */
  scale?: number;
  /** The reading from before a change of format, whose value the new format cannot show. */
  beforeFormatChange?: Reading<T>;
}

/** The person's text gives no value. */
export const isUnreadable = <T>({ origin, issue }: Reading<T>): boolean => origin === 'typed' && !!issue;

/** Reads what the person wrote. Only a `final` reading may correct it, as clamping does. */
export function readTyped<T>(format: Format<T>, draft: Draft, final = false): Reading<T> {
  const result = parse(format, draft.text, final);
  return {
    format,
    draft,
    value: result.status === 'valid' ? result.value : null,
    issue: 'issue' in result ? result.issue : undefined,
    invalid: result.status === 'invalid',
    origin: 'typed',
  };
}

/** Reads the same text once more. An object of the same value keeps its identity, so that no check starts again. */
export function readAgain<T>(format: Format<T>, { draft, value, flagged }: Reading<T>, final: boolean): Reading<T> {
  const reading = readTyped(format, draft, final);
  if (typeof value === 'object' && sameValue(format, reading.value, value)) reading.value = value;
  reading.flagged = flagged && !!reading.issue;
  return reading;
}

/** Writes a value in place of a draft. One that the format would not accept is shown with its issue. */
export function writeValue<T>(
  format: Format<T>,
  value: T | null,
  origin: 'committed' | 'app',
  { draft: from, focused }: { draft: Draft; focused: boolean },
): Reading<T> {
  const editText = editTextOf(format, value);
  // A format for numbers may write 0 as no text. A format for dates has been given the wrong type.
  if (!editText && (value === 0 ? parse(format, '0', true).status !== 'valid' : !isBlank(value))) {
    const draft = carrySelection(from, rawTextOf(value));
    return { format, draft, value, issue: unusableValue(), invalid: true, origin };
  }
  const text = focused || value === null || !format.editText ? editText : format.format(value);
  const draft = carrySelection(from, text);
  return { ...readTyped(format, { ...draft, text: editText }), draft, value, origin };
}

/** A format that an app wrote may be as little as two functions, so it is spared empty text and forgiven a throw. */
function parse<T>(format: Format<T>, text: string, final: boolean): ParseResult<T> {
  if (!text) return { status: 'empty' };
  try {
    return (!final && format.parseDraft?.(text)) || format.parse(text);
  } catch {
    return invalid(unreadable());
  }
}
