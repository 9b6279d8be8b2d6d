import {
  dateFormat,
  timeFormat,
  type DateFormatOptions,
  type Issue,
  type TimeFormatOptions,
} from '@fieldwright/formatters';
import { invalid, issue } from '@fieldwright/formatters/internal';
import { mapResults } from '../../../parts/calendar/availability.ts';
import { dayAt, dayBounds, type DayBounds } from '../../../parts/calendar/days.ts';
import { boundsCrossed } from '../../../core/controller/bounds-crossed.ts';
import type { PairFormat, Two } from '../../../controls/pair/pair-format.ts';
import { namingFractions, refusingMidnight } from './input-formats.ts';
import { boundsCross, compareMoments, readBound, type MomentBound } from './moment-bounds.ts';
import { splitTimestampText } from './split-timestamp-text.ts';
import { nameOffset, timeZoneOf, type TimeZone } from './time-zone.ts';
import {
  clockAt,
  instantOf,
  isDay,
  MINUTE,
  parseTimestamp,
  writeOffset,
  writeTimestamp,
  type Timestamp,
} from './timestamp.ts';

/** The props of `DateTimeField` that say how it reads and writes. */
export interface DateTimeOptions
  extends Omit<DateFormatOptions, 'min' | 'max'>, Pick<TimeFormatOptions, 'hour12' | 'seconds' | 'step'> {
  /**
   * The earliest value: a date, a date with a time, or with `timeZone` any ISO instant. Without an offset it is read in
   * the field's zone. A time alone, such as `'09:00'`, holds on every day.
   */
  min?: string | null;
  /** The latest value, written as `min` is. A date allows the whole of that day. */
  max?: string | null;
  /**
   * An IANA time zone, such as `'America/New_York'`. The field shows values in it, and gives them with its offset.
   * `''` and `null` mean no zone.
   */
  timeZone?: string | null;
}

export interface DateTimeFormat extends PairFormat<string> {
  timeZone?: TimeZone;
  /** For the calendar. */
  days: DayBounds;
  /** Set if the bounds cross. */
  optionsIssue?: Issue;
}

const ISO_DAY = /^\d{4}-\d\d-\d\d/;

export const wallOf = ([day, time]: Two<string>): number => Date.parse(`${day}T${time}Z`);

/** Names one of the two passes through a repeated hour. It holds while the time is edited, but not on another day. */
export const choiceOf = (wall: number, offset: number): string => dayAt(wall) + writeOffset(offset);

/** A date with a time as two inputs. No time is ever moved: one that the clocks skip or repeat has an issue. */
export function dateTimeFormat({
  timeZone,
  step,
  hour12,
  seconds = false,
  ...options
}: DateTimeOptions): DateTimeFormat {
  const zone = timeZone ? timeZoneOf(timeZone) : undefined;
  const given = [readBound('min', options.min, zone), readBound('max', options.max, zone)] as const;
  const crossed = boundsCross(...given);
  const [min, max]: readonly [MomentBound, MomentBound] = crossed ? [{}, {}] : given;
  const dates = dateFormat({ ...options, min: min.day, max: max.day });
  const times = timeFormat({ ...options, step, hour12, seconds, min: min.time, max: max.time });
  const unit = seconds ? 1000 : MINUTE;

  const inZone = (timestamp: Timestamp) => zone?.show(timestamp) ?? timestamp;
  const isRepeated = ({ wall, offset }: Timestamp) => offset !== undefined && zone?.offsetsOf(wall).length === 2;
  const choiceIn = (moment: Timestamp) => (isRepeated(moment) ? choiceOf(moment.wall, moment.offset!) : undefined);

  /** A value on the field's clocks. An instant has no place on them without a zone. */
  function read(value: unknown): Timestamp | undefined {
    const timestamp = parseTimestamp(value);
    return timestamp && (zone || timestamp.offset === undefined) ? inZone(timestamp) : undefined;
  }

  /** `round` takes a limit to the nearest time that can be entered. */
  function write(moment: Timestamp, round = Math.floor): string {
    const wall = round(instantOf({ ...moment, offset: 0 }) / unit) * unit;
    const text = `${dates.format(dayAt(wall))} ${times.format(clockAt(wall))}`;
    return isRepeated(moment) ? `${text} (${nameOffset(moment.offset!)})` : text;
  }

  /** A pasted time. What the field cannot hold stays in the text with its error: seconds, a fraction, or an offset. */
  function writeClock({ wall, fraction, offset }: Timestamp): string {
    const extra = fraction + (offset === undefined ? '' : writeOffset(offset));
    return extra ? clockAt(wall) + extra : times.format(clockAt(wall));
  }

  const writeBound = ({ moment, day, time }: MomentBound) =>
    moment ? write(moment) : day ? dates.format(day) : times.format(time ?? null);
  const optionsIssue = crossed ? boundsCrossed(writeBound(given[0]), writeBound(given[1])) : undefined;
  const tooEarly =
    min.moment &&
    issue('too-small', 'Enter {limit} or later', {
      min: options.min,
      limit: write(min.moment, Math.ceil),
      variant: 'time',
    });
  const tooLate =
    max.moment &&
    issue('too-large', 'Enter {limit} or earlier', { max: options.max, limit: write(max.moment), variant: 'time' });

  // A day that is out of bounds names the whole limit at once, and not first its day and then its time.
  const boundedDates = mapResults(dates, (result) => {
    const code = 'issue' in result && result.issue.params?.variant === 'time' && result.issue.code;
    const whole = code === 'too-small' ? tooEarly : code === 'too-large' ? tooLate : undefined;
    return whole ? invalid(whole) : result;
  });

  /** The one moment that a date and a time name, or why they name none. */
  function locate(parts: Two<string>, choice?: string): Timestamp | Issue {
    const wall = wallOf(parts);
    if (!zone) return { wall, fraction: '' };
    const offsets = zone.offsetsOf(wall);
    const offset = offsets.length === 1 ? offsets[0] : offsets.find((each) => choiceOf(wall, each) === choice);
    if (offset !== undefined) return { wall, fraction: '', offset };
    const params = { date: dates.format(parts[0]), time: times.format(parts[1]), zone: zone.name };
    return offsets.length
      ? issue('repeated-time', '{time} happens twice on {date} in {zone}. Choose which one you mean', params)
      : issue('skipped-time', '{time} does not exist on {date} in {zone}, because the clocks go forward', params);
  }

  return {
    formats: [refusingMidnight(boundedDates), namingFractions(times)],
    separator: ' ',
    zone: timeZone || undefined,
    timeZone: zone,
    days: dayBounds({ min: given[0].day, max: given[1].day }),
    optionsIssue,
    split(value) {
      const moment = read(value);
      if (!moment) return undefined;
      return { parts: [dayAt(moment.wall), clockAt(moment.wall).slice(0, seconds ? 8 : 5)], choice: choiceIn(moment) };
    },
    join({ parts, choice }, exact) {
      const found = optionsIssue ?? locate(parts, choice);
      if ('code' in found) return invalid(found);
      const moment = { ...found, ...read(exact), offset: found.offset };
      if (tooEarly && compareMoments(moment, min.moment!) < 0) return invalid(tooEarly);
      if (tooLate && compareMoments(moment, max.moment!) > 0) return invalid(tooLate);
      return { status: 'valid', value: writeTimestamp(found, seconds) };
    },
    splitText(text) {
      const timestamp = parseTimestamp(text);
      if (timestamp) {
        const moment = inZone(timestamp);
        const time = writeClock(zone ? { ...moment, offset: undefined } : moment);
        return { parts: [dates.format(dayAt(moment.wall)), time], choice: choiceIn(moment) };
      }
      // An ISO day that does not exist goes into the date input as it is, which then says so.
      const onAnotherDay = parseTimestamp(text.replace(ISO_DAY, '2000-01-01'));
      if (onAnotherDay) return { parts: [ISO_DAY.exec(text)![0], writeClock(onAnotherDay)] };
      const parts = splitTimestampText(text, [dates, times], options.locale);
      return parts && { parts };
    },
    missing: (index) =>
      index ? issue('missing-time', 'Enter the time too') : issue('missing-date', 'Enter the date too'),
    equals(a, b) {
      const [first, second] = [parseTimestamp(a), parseTimestamp(b)];
      if (!first || !second || (first.offset === undefined) !== (second.offset === undefined)) return false;
      return compareMoments(first, second) === 0;
    },
    plainTexts(value) {
      const moment = read(value);
      const offsets = moment && zone && moment.offset === undefined ? zone.offsetsOf(moment.wall) : [moment?.offset];
      return moment && offsets.length === 1 ? [writeTimestamp({ ...moment, offset: offsets[0] }, seconds)] : [];
    },
    writeBound(bound) {
      if (typeof bound === 'string' && isDay(bound)) return dates.format(bound);
      const moment = read(bound instanceof Date ? bound.toJSON() : bound);
      return moment && write(moment);
    },
  };
}
