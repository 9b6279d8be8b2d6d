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
