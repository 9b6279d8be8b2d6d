import { checkOption } from '@fieldwright/formatters/internal';
import { dayAt } from '../../../parts/calendar/days.ts';
import type { TimeZone } from './time-zone.ts';
import { instantOf, isDay, parseTimestamp, type Timestamp } from './timestamp.ts';

/** What a `min` or a `max` asks of a date with a time. */
export interface MomentBound {
  /** For the date input and the calendar. */
  day?: string;
  /** For the time input, on every day. */
  time?: string;
  /** For both together, on the field's clocks. */
  moment?: Timestamp;
}

const TIME_OF_DAY = /^\d\d:\d\d(:\d\d)?$/;

/** Reads a bound that is a day, a time of day, or both. */
export function readBound(name: 'min' | 'max', bound: string | null | undefined, zone?: TimeZone): MomentBound {
  if (!bound) return {};
  if (isDay(bound)) return { day: bound };
  if (TIME_OF_DAY.test(bound)) return { time: bound };
  const given = parseTimestamp(bound);
  checkOption(given, name, 'be an ISO date, a time, or a date with a time');
  checkOption(zone || given.offset === undefined, name, 'have no offset, unless "timeZone" is set');
  const moment = zone?.show(given) ?? given;
  return { day: dayAt(moment.wall), moment };
}

/** Above zero if `a` is later. Two instants compare as instants. A time without an offset compares by the clock. */
export function compareMoments(a: Timestamp, b: Timestamp): number {
  if (a.offset !== undefined && b.offset !== undefined) return instantOf(a) - instantOf(b);
  return instantOf({ ...a, offset: 0 }) - instantOf({ ...b, offset: 0 });
}

export function boundsCross(min: MomentBound, max: MomentBound): boolean {
  if (min.moment && max.moment) return compareMoments(min.moment, max.moment) > 0;
  if (min.time && max.time) return min.time.padEnd(8, ':00') > max.time.padEnd(8, ':00');
  return !!min.day && !!max.day && min.day > max.day;
}
