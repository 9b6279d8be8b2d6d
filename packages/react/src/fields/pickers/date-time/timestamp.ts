import { dayAt, timeOf } from '../../../parts/calendar/days.ts';

export const MINUTE = 60_000;

/** A date with a time, as ISO 8601 writes it. */
export interface Timestamp {
  /** What the clock on the wall shows, as the milliseconds since 1970 that this would be in UTC. Whole seconds. */
  wall: number;
  /** The fraction of a second with its point, or `''` if it is zero. */
  fraction: string;
  /** The minutes ahead of UTC, if the text says. */
  offset?: number;
}

/** Also takes what databases write: a space for the `T`, `+02` for `+02:00`, and `UTC`. */
const TIMESTAMP =
  /^(\d{4}-\d\d-\d\d)[T ]([01]\d|2[0-3]):([0-5]\d)(?::([0-5]\d)(\.\d{1,9})?)? ?(?:(Z|UTC)|([+-])([01]\d|2[0-3])(?::?([0-5]\d))?)?$/i;

/** `Date` rolls 30 February over into March, or gives up. */
export const isDay = (text: string): boolean =>
  /^\d{4}-\d\d-\d\d$/.test(text) && !Number.isNaN(timeOf(text)) && dayAt(timeOf(text)) === text;

export function parseTimestamp(value: unknown): Timestamp | undefined {
  const found = typeof value === 'string' && TIMESTAMP.exec(value);
  if (!found) return undefined;
  const [, day = '', hour, minute, second = '00', fraction = '', utc, sign, hours, minutes = 0] = found;
  if (!isDay(day)) return undefined;
  const ahead = Number(hours) * 60 + Number(minutes);
  return {
    wall: Date.parse(`${day}T${hour}:${minute}:${second}Z`),
    fraction: Number(fraction) ? fraction : '',
    offset: utc ? 0 : sign === '+' ? ahead : sign === '-' ? 0 - ahead : undefined,
  };
}

/** `09:30:00`. */
export const clockAt = (wall: number): string => new Date(wall).toISOString().slice(-13, -5);

/** `-05:00`. */
export const writeOffset = (offset: number): string =>
  (offset < 0 ? '-' : '+') + clockAt(Math.abs(offset) * MINUTE).slice(0, 5);

/** With an offset, seconds are always written, as RFC 3339 asks. */
export function writeTimestamp({ wall, fraction, offset }: Timestamp, seconds: boolean): string {
  const clock = clockAt(wall) + fraction;
  if (offset !== undefined) return `${dayAt(wall)}T${clock}${writeOffset(offset)}`;
  return `${dayAt(wall)}T${seconds ? clock : clock.replace(/:00$/, '')}`;
}

/** Milliseconds since 1970. Without an offset, the clock is taken to be in UTC. */
export const instantOf = ({ wall, fraction, offset = 0 }: Timestamp): number =>
  wall - offset * MINUTE + Number(fraction) * 1000;
