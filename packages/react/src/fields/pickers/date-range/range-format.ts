import type { Format, Issue } from '@fieldwright/formatters';
import { invalid, issue } from '@fieldwright/formatters/internal';
import { meaningOf, unavailable, type AvailabilityProps } from '../../../parts/calendar/availability.ts';
import { addDays } from '../../../parts/calendar/days.ts';
import { cutsOf, type PairFormat, type Two } from '../../../controls/pair/pair-format.ts';

/** The value of a `DateRangeField`. Both days belong to the range. */
export interface DateRange {
  /** The first day, such as `'2025-01-31'`. */
  start: string;
  /** The last day. It may be the same as the first. */
  end: string;
}

/** What stands between two dates and never inside one. */
const RANGE_SIGN = /\s*(?:[–—~〜～→\t\n至到]|から|\.{2,}|\s(?:-|to|until|through|bis|au|al?|à|até|hasta|إلى)\s)\s*/giu;
/** What may stand in either place. */
const ANY_SIGN = /\s*[-/,;]\s*|\s+/g;

/** The two dates in a text such as `1/5/2025 – 1/9/2025` or `2025-01-05/2025-01-09`. */
export function splitRangeText(text: string, format: Format<string>): Two<string> | undefined {
  if (meaningOf(format, text)) return undefined;
  const isDate = (part: string) => !!meaningOf(format, part);
  // Beside a clear sign one date is enough. The other may have a typo, which the field then names.
  const clear = cutsOf(text, RANGE_SIGN).filter((parts) => parts.every(Boolean));
  if (clear.length) return clear.length === 1 && clear[0]!.some(isDate) ? clear[0] : undefined;
  const possible = cutsOf(text, ANY_SIGN).filter((parts) => parts.every(isDate));
  return possible.length === 1 ? possible[0] : undefined;
}

/** The issue of the first unavailable day between the ends. The ends themselves are the date format's to refuse. */
function unavailableInside({ start, end }: DateRange, format: Format<string>, ask: AvailabilityProps['isUnavailable']) {
  if (!ask) return undefined;
  for (let day = addDays(start, 1); day < end; day = addDays(day, 1)) {
    const reason = ask(day);
    if (!reason) continue;
    const date = format.format(day);
    if (typeof reason !== 'string') return unavailable(date);
    return issue('unavailable', '{date} is not available: {reason}', { date, reason, variant: 'reason' });
  }
  return undefined;
}

const isPart = (part: unknown): part is string | null => part === null || typeof part === 'string';

function partsOf(value: unknown): Two<string | null> | undefined {
  if (typeof value !== 'object' || !value || !('start' in value || 'end' in value)) return undefined;
  const { start = null, end = null } = value as Partial<Record<keyof DateRange, unknown>>;
  return isPart(start) && isPart(end) ? [start || null, end || null] : undefined;
}

/** A range as two inputs of one date format. `locate` says which of them an issue is about. */
export function rangeFormat(
  format: Format<string>,
  isUnavailable: AvailabilityProps['isUnavailable'],
  locate: (issue: Issue, index: number) => Issue,
): PairFormat<DateRange> {
  return {
    formats: [format, format],
    separator: ' – ',
    locate,
    split(value) {
      const parts = partsOf(value);
      return parts && { parts };
    },
    join({ parts: [start, end] }) {
      if (end < start) return invalid(issue('range-reversed', 'The end date is before the start date. Check both'));
      const inside = unavailableInside({ start, end }, format, isUnavailable);
      return inside ? invalid(inside) : { status: 'valid', value: { start, end } };
    },
    splitText(text) {
      const parts = splitRangeText(text, format);
      return parts && { parts };
    },
    missing: (index) =>
      index ? issue('missing-end', 'Enter the end date too') : issue('missing-start', 'Enter the start date too'),
    equals: (a, b) => !!partsOf(a) && a.start === b.start && a.end === b.end,
    plainTexts: (value) => partsOf(value)?.map((part) => part ?? '') ?? [],
  };
}
