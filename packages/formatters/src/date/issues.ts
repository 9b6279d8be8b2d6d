import type { Issue } from '../format/format.ts';
import { issue } from '../format/result.ts';

// `pattern` is the field's placeholder, such as `MM/DD/YYYY`.

export const notADate = (pattern: string): Issue => issue('not-a-date', 'Enter a date as {pattern}', { pattern });

export const unfinishedDate = (pattern: string): Issue =>
  issue('incomplete-date', 'Enter the whole date, as {pattern}', { pattern });

export const unfinishedYear = (): Issue => issue('incomplete-year', 'Enter the year with four digits');

export const noSuchDate = (pattern: string): Issue =>
  issue('no-such-date', 'There is no such date. Enter it as {pattern}', { pattern });

export const wrongOrder = (pattern: string): Issue =>
  issue('wrong-order', 'Enter the date in the order {pattern}', { pattern });

export const wrongWeekday = (): Issue => issue('wrong-weekday', 'The weekday does not match the date. Check both');

export const dateWithTime = (): Issue => issue('date-with-time', 'Enter the date without a time');

// The variants below keep the code that such a text has in any case, and name its likely cause.

export const dateSerial = (pattern: string): Issue =>
  issue('incomplete-date', 'This looks like a spreadsheet’s serial number for a date. Enter the date as {pattern}', {
    pattern,
    variant: 'serial',
  });

export const dateOfOtherCalendar = (pattern: string): Issue =>
  issue('not-a-date', 'This looks like a date of another calendar. Enter the Gregorian date, as {pattern}', {
    pattern,
    variant: 'calendar',
  });

export const shortYearOfOtherCalendar = (): Issue =>
  issue('incomplete-year', 'This may be a year of another calendar. Enter the Gregorian year, with four digits', {
    variant: 'calendar',
  });

export const earlyYearOfOtherCalendar = (min: string, limit: string): Issue =>
  issue('too-small', 'This looks like a year of another calendar. Enter a Gregorian date, {limit} or later', {
    min,
    limit,
    variant: 'calendar',
  });

export const lateYearOfOtherCalendar = (max: string, limit: string): Issue =>
  issue('too-large', 'This looks like a year of another calendar. Enter a Gregorian date, {limit} or earlier', {
    max,
    limit,
    variant: 'calendar',
  });
