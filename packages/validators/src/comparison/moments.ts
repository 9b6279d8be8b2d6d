const ISO_DATE = /^\d{4}-\d\d-\d\d$/;
const ISO_TIME = /^([01]\d|2[0-3]):[0-5]\d(:[0-5]\d(\.\d{1,9})?)?$/;
const DAY = 86_400_000;

/** `2025-01-31`, if the calendar has that day. */
export function isIsoDate(value: unknown): value is string {
  if (typeof value !== 'string' || !ISO_DATE.test(value)) return false;
  // `Date` rolls 30 February over into March.
  return new Date(value).getUTCDate() === Number(value.slice(8));
}

/** `2025-01`. */
export const isIsoMonth = (value: unknown): value is string => typeof value === 'string' && isIsoDate(`${value}-01`);

/** `21:30`, with or without seconds. */
export const isIsoTime = (value: unknown): value is string => typeof value === 'string' && ISO_TIME.test(value);

/** The milliseconds since 1970 of a `Date` or an ISO date with a time. */
export function instantOf(value: unknown): number | undefined {
  const isText = typeof value === 'string' && value.length < 40 && value[10] === 'T' && isIsoDate(value.slice(0, 10));
  const instant = isText ? Date.parse(value) : value instanceof Date ? value.getTime() : NaN;
  return Number.isNaN(instant) ? undefined : instant;
}

/** The ISO date that a value falls on. A `Date` is read in local time, unless it is midnight UTC, as `new Date('2025-01-31')` is. */
export function dayOf(value: unknown): string | undefined {
  if (isIsoDate(value)) return value;
  const instant = instantOf(value);
  if (instant === undefined) return undefined;
  if (typeof value === 'string') return value.slice(0, 10);
  const offset = instant % DAY ? new Date(instant).getTimezoneOffset() * 60_000 : 0;
  const day = new Date(instant - offset).toJSON()?.slice(0, 10);
  return isIsoDate(day) ? day : undefined;
}
