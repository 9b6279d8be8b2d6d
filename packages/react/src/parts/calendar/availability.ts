import type { Format, Issue, ParseResult } from '@fieldwright/formatters';
import { invalid, issue, type BoundedFormat } from '@fieldwright/formatters/internal';

/** The prop that every field with a calendar adds. */
export interface AvailabilityProps {
  /**
   * Gives `true`, or the reason in the person's language, for a day such as `'2025-01-31'` that cannot be chosen.
   * Typing that day and picking it give the same error. It may be written inline.
   */
  isUnavailable?: (date: string) => boolean | string | null | undefined;
}

/** `date` is the day as the field writes it. */
export const unavailable = (date: string): Issue => issue('unavailable', '{date} is not available', { date });

/** The same format, with each result of its reading passed through `change`. */
export function mapResults(
  format: Format<string>,
  change: (result: ParseResult<string>, text: string) => ParseResult<string>,
): Format<string> {
  return {
    ...format,
    parse: (text) => change(format.parse(text), text),
    parseDraft: (text) => change(format.parseDraft?.(text) ?? format.parse(text), text),
  };
}

/** A date format that also refuses the days that are unavailable. */
export function withAvailability(
  format: Format<string>,
  isUnavailable: AvailabilityProps['isUnavailable'],
): Format<string> {
  if (!isUnavailable) return format;
  return mapResults(format, (result) => {
    if (result.status !== 'valid') return result;
    const reason = isUnavailable(result.value);
    if (!reason) return result;
    const own = unavailable(format.format(result.value));
    // `custom` keeps a catalog from replacing the app's words.
    return invalid(typeof reason === 'string' ? Object.assign(own, { message: reason, custom: true }) : own);
  });
}

/** The day or time that a text names, even if the field does not take it. */
export const meaningOf = (format: Format<string>, text: string): string | undefined =>
  (format as BoundedFormat<string>).meaningOf(text) ?? undefined;
