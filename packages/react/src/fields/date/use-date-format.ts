import { dateFormat, type DateFormatOptions, type Format } from '@fieldwright/formatters';
import { useMemo } from 'react';
import { useFormat } from '../../controls/text/use-format.ts';
import { withAvailability, type AvailabilityProps } from '../../parts/calendar/availability.ts';

const OPTIONS = ['min', 'max', 'twoDigitYearStart', 'numberingSystem'] as const satisfies (keyof DateFormatOptions)[];

/** Makes the date format of a field with a calendar from its props, and gives the other props back. */
export function useDateFormat<Props extends DateFormatOptions & AvailabilityProps>({ isUnavailable, ...props }: Props) {
  const [dates, rest] = useFormat(dateFormat, props, OPTIONS, "an ISO date string such as '2025-01-31'");
  const format: Format<string> = useMemo(() => withAvailability(dates, isUnavailable), [dates, isUnavailable]);
  return [format, rest] as const;
}
