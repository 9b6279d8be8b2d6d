import { incomplete, invalid, type Failure } from '../format/result.ts';
import { tokenize } from '../parts/lexicon.ts';
import { normalize } from '../text/normalize.ts';
import { assignParts } from './assign.ts';
import { exists, ISO_ORDER, weekdayOf, type CalendarDate } from './calendar.ts';
import * as issues from './issues.ts';
import { findOtherYear, isSerial, namesOtherCalendar } from './other-counts.ts';
import type { DateSettings } from './settings.ts';
import { dateWords } from './words.ts';

/** A time after a date, with whatever follows it. */
const TIME = /(?<=\d)T\d.*|[ ,]+(?:at )?\d\d?(?::\d| ?[ap]\.?m\b|h\d).*/i;

/** The start of a day, which databases and spreadsheets add to a date that has no time. */
const MIDNIGHT = /^(?:[T ,]+0?0:00(?::00(?:[.,]0+)?)? ?(?:Z|UTC|GMT|[+-]\d\d(?::?\d\d)?)?|[ ,]+12:00(?::00)? ?AM)$/i;

/** Reads a text as a day, without regard to bounds. A two-digit year counts only once it is `committed`. */
export function readDate(input: string, settings: DateSettings, committed: boolean): CalendarDate | Failure {
  const { placeholder, twoDigitYearStart } = settings;
  let text = normalize(input).trim();
  const time = TIME.exec(text);
  if (time && !MIDNIGHT.test(time[0])) return invalid(issues.dateWithTime());
  if (time) text = text.slice(0, time.index);
  // A colon belongs to a time, unless it follows a word or starts an ordinal's ending: `4:e`.
  if (/(?<![\p{L}\p{M}]):(?!\p{L})/u.test(text)) return invalid(issues.notADate(placeholder));
  if (isSerial(text, settings)) return incomplete(issues.dateSerial(placeholder));

  const tokens = tokenize(text, () => dateWords(settings.locale));
  // With a time, year-first digits are ISO even in Kyrgyz.
  const written = assignParts(tokens, time ? { ...settings, yearFirst: ISO_ORDER } : settings);
  if (typeof written === 'string' && namesOtherCalendar(text)) return invalid(issues.dateOfOtherCalendar(placeholder));
  if (written === 'unreadable') return invalid(issues.notADate(placeholder));
  if (written === 'order') return invalid(issues.wrongOrder(placeholder));
  if (written === 'unfinished') return incomplete(issues.unfinishedDate(placeholder));

  const { year = '', month = '', day = '', weekdays } = written;
  if (!year || [month, day].some((digits) => digits === '' || digits === '0')) {
    return incomplete(issues.unfinishedDate(placeholder));
  }
  const otherYear = findOtherYear(year, settings);
  if (otherYear) return otherYear;
  const date = { year: Number(year), month: Number(month), day: Number(day) };
  if (year.length < 4) {
    // 2000 was a leap year, so what it lacks no year has. Digits that may become `YYYYMMDD` are given time.
    const growing = !committed && tokens.length === 1;
    if (!growing && !exists({ ...date, year: 2000 })) return invalid(issues.noSuchDate(placeholder));
    if (year.length !== 2 || !committed || twoDigitYearStart === false) return incomplete(issues.unfinishedYear());
    date.year = twoDigitYearStart + ((date.year - (twoDigitYearStart % 100) + 100) % 100);
  }
  if (!exists(date)) return invalid(issues.noSuchDate(placeholder));
  return weekdays && !weekdays.includes(weekdayOf(date)) ? invalid(issues.wrongWeekday()) : date;
}
