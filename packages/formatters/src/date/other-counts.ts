// Dates that are counted another way. None is read, but the message says what the text looks like.
import type { Failure } from '../format/result.ts';
import { incomplete, invalid } from '../format/result.ts';
import { splitGroups } from './assign.ts';
import { fromIso } from './calendar.ts';
import * as issues from './issues.ts';
import { writeDate, type DateSettings } from './settings.ts';

/** Japan's eras, also by their initials, and the names of the Taiwanese, Buddhist and Islamic counts of years. */
const ERA =
  /令和|平成|昭和|大正|明治|民[國国]|พ\.? ?ศ|هـ|reiwa|heisei|showa|^[RHSTM]\.?\d\d?[./年-]|\d ?(A\.?H|B\.?E)\b/i;

/** The last century or so in the Persian and Islamic calendars, the Buddhist one and the Hebrew one. */
const OTHER_YEAR = /(?<!\d)(1[34]\d\d|24[4-9]\d|25\d\d|5[78]\d\d)(?!\d)/;

/** Whether a text that cannot be read has the era or the year of another calendar. */
export const namesOtherCalendar = (text: string): boolean =>
  ERA.test(text) || (OTHER_YEAR.test(text) && /\d\P{L}*\p{L}{3}.*\d/u.test(text));

/** The failure of a year that looks like another calendar's, and that the field does not take as a Gregorian one. */
export function findOtherYear(year: string, settings: DateSettings): Failure | undefined {
  const { min, max, minguo, twoDigitYearStart } = settings;
  if (minguo && /^(1[01]\d|[3-9]\d)$/.test(year) && (year.length > 2 || twoDigitYearStart === false)) {
    return incomplete(issues.shortYearOfOtherCalendar());
  }
  const isOwnYear = settings.ownYears?.test(year);
  if (!isOwnYear && !OTHER_YEAR.test(year)) return undefined;
  const written = (bound: string) => writeDate(fromIso(bound)!, settings);
  if (year < min.slice(0, 4)) return invalid(issues.earlyYearOfOtherCalendar(min, written(min)));
  if (year > max.slice(0, 4)) return invalid(issues.lateYearOfOtherCalendar(max, written(max)));
  return isOwnYear ? invalid(issues.dateOfOtherCalendar(settings.placeholder)) : undefined;
}

/** Whether a text is a spreadsheet's count of days, such as `45720`, and cannot be the first five digits of a date. */
export function isSerial(text: string, { order }: DateSettings): boolean {
  if (!/^[1-6]\d{4}([.,]\d+)?$/.test(text) || /^(19|2[01])\d\d[01]/.test(text)) return false;
  if (order[0] === 'year') return !/^(19|2[01])/.test(text);
  const parts = splitGroups([text.slice(0, 4)], order)!.map(Number);
  return parts.some((part, index) => part < 1 || part > (order[index] === 'month' ? 12 : 31));
}
