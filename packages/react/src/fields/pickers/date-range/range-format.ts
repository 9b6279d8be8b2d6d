import type { Format, Issue } from '@fieldwright/formatters';
import { invalid, issue } from '@fieldwright/formatters/internal';
import { unavailable, type AvailabilityProps } from '../../../parts/calendar/availability.ts';
import { addDays } from '../../../parts/calendar/days.ts';
import type { PairFormat, Two } from '../../../controls/pair/pair-format.ts';
import { splitRangeText } from './split-range-text.ts';

/** The value of a `DateRangeField`. Both days belong to the range. */
export interface DateRange {
  /** The first day, such as `'2025-01-31'`. */
  start: string;
  /** The last day. It may be the same as the first. */
  end: string;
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
