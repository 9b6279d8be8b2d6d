import { pad } from '../parts/intl.ts';

export type DatePart = 'year' | 'month' | 'day';

/** A day of the Gregorian calendar. Months count from 1. */
export type CalendarDate = Record<DatePart, number>;

export const ISO_ORDER: DatePart[] = ['year', 'month', 'day'];

export const DAY_FIRST: DatePart[] = ['day', 'month', 'year'];

export const widthOf = (part: DatePart | undefined): number => (part === 'year' ? 4 : 2);

/** The calendar repeats every 400 years, which keeps `Date.UTC` from reading the years 0 to 99 as 1900 to 1999. */
const momentOf = (year: number, month: number, day: number) => new Date(Date.UTC(2000 + (year % 400), month - 1, day));

export const daysIn = (year: number, month: number): number => momentOf(year, month + 1, 0).getUTCDate();

/** Sunday is 0. */
export const weekdayOf = ({ year, month, day }: CalendarDate): number => momentOf(year, month, day).getUTCDay();

export const exists = ({ year, month, day }: CalendarDate): boolean =>
  month >= 1 && month <= 12 && day >= 1 && day <= daysIn(year, month);

export const toIso = ({ year, month, day }: CalendarDate): string => `${pad(year, 4)}-${pad(month)}-${pad(day)}`;

/** The parts of `YYYY-MM-DD`, whether or not there is such a day. */
export function fromIso(value: unknown): CalendarDate | undefined {
  const found = typeof value === 'string' && /^(\d{4})-(\d\d)-(\d\d)$/.exec(value);
  return found ? { year: Number(found[1]), month: Number(found[2]), day: Number(found[3]) } : undefined;
}
