import type { Format } from '@fieldwright/formatters';
import { dateWithTime, invalid } from '@fieldwright/formatters/internal';
import { mapResults } from '../calendar/availability.ts';

// How the two inputs differ from a `DateField` and a `TimeField`.

const CLOCK = /\p{Nd}[:：]\p{Nd}/u;

/** A date format ignores midnight after a date. Beside a time input, that would keep a time that was not meant. */
export const refusingMidnight = (dates: Format<string>): Format<string> =>
  mapResults(dates, (result, text) =>
    result.status === 'valid' && CLOCK.test(text) ? invalid(dateWithTime()) : result,
  );
