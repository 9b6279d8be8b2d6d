// Arithmetic on days written as `2025-01-31` and months written as `2025-01`. It is all done in UTC, so that the
// machine's time zone never moves a day.

export const DAY = 86_400_000;

/** The first and the last day that a field takes. */
export interface DayBounds {
  min: string;
  max: string;
}

/** The milliseconds since 1970 at which a day or a month starts. */
export const timeOf = (day: string): number => Date.parse(day);

/** The day of a time. It stops at the years 1 and 9999, beyond which ISO days no longer compare as text. */
export const dayAt = (time: number): string =>
  new Date(Math.min(Math.max(time, timeOf('0001-01-01')), timeOf('9999-12-31'))).toISOString().slice(0, 10);

export const monthOf = (day: string): string => day.slice(0, 7);

export const addDays = (day: string, count: number): string => dayAt(timeOf(day) + count * DAY);

/** A shorter month gives its last day: 31 January is followed by 28 February. */
export function addMonths(day: string, count: number): string {
  const date = new Date(timeOf(day));
  const dayOfMonth = date.getUTCDate();
  date.setUTCMonth(date.getUTCMonth() + count + 1, 0);
  return dayAt(date.setUTCDate(Math.min(dayOfMonth, date.getUTCDate())));
}

export const clampDay = (day: string, { min, max }: DayBounds): string => (day < min ? min : day > max ? max : day);

/** A day's column in a week that starts on `weekStart`, where Sunday is 0. */
export const columnOf = (day: string, weekStart: number): number =>
  (new Date(timeOf(day)).getUTCDay() - weekStart + 7) % 7;

/** Six weeks that hold a month, so that a calendar keeps its height. The days of other months are `undefined`. */
export function weeksOf(month: string, weekStart: number): (string | undefined)[][] {
  const lead = columnOf(month, weekStart);
  const length = lastDayOf(month);
  const dayNumbered = (number: number) => (number >= 1 && number <= length ? addDays(month, number - 1) : undefined);
  return countTo(6).map((week) => countTo(7).map((column) => dayNumbered(week * 7 + column - lead + 1)));
}

function lastDayOf(month: string): number {
  const date = new Date(timeOf(month));
  date.setUTCMonth(date.getUTCMonth() + 1, 0);
  return date.getUTCDate();
}

/** `[0, 1, 2]` for 3. */
export const countTo = (length: number): number[] => [...Array(length).keys()];

/** The day that it is on the person's device. */
export const localToday = (): string => dayAt(Date.now() - new Date().getTimezoneOffset() * 60_000);

/** A field's bounds, with the defaults of `dateFormat`. Bounds that cross leave only the day of `min`. */
export function dayBounds({ min, max }: { min?: string | null; max?: string | null }): DayBounds {
  const first = min || (max && max < '1900' ? '0001-01-01' : '1900-01-01');
  const last = max || (first > '2200' ? '9999-12-31' : '2199-12-31');
  return { min: first, max: last < first ? first : last };
}
