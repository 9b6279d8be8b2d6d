import type { Format } from '@fieldwright/formatters';
import { meaningOf } from '../../../parts/calendar/availability.ts';
import { cutsOf, type Two } from '../../../controls/pair/pair-format.ts';

const GAP = /(?<=\d)T(?=\d)|,?\s+/g;
const CLOCK = /\d:\d\d/;

/** The date and the time in a text that is not ISO, such as `Jan 31, 2025 at 9:30 PM`. */
export function splitTimestampText(text: string, [dates, times]: Two<Format<string>>): Two<string> | undefined {
  // A date format also reads a date with midnight after it, which here is the time.
  const isDate = (part: string) => !CLOCK.test(part) && !!meaningOf(dates, part);
  const cuts = cutsOf(text, GAP);
  const dateFirst = cuts.filter(([date]) => isDate(date));
  const whole = dateFirst.find(([, time]) => meaningOf(times, time));
  if (whole) return whole;
  const timeFirst = cuts.find(([time, date]) => meaningOf(times, time) && isDate(date));
  if (timeFirst) return [timeFirst[1], timeFirst[0]];
  // One half has a typo, or the time has a zone after it. Both go in, and the field names what is wrong.
  return (
    dateFirst.findLast(([, time]) => CLOCK.test(time)) ??
    cuts.find(([date, time]) => /\d/.test(date) && !CLOCK.test(date) && CLOCK.test(time) && meaningOf(times, time))
  );
}
