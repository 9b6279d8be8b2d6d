import type { Format } from '@fieldwright/formatters';
import { dateWithTime, invalid, issue } from '@fieldwright/formatters/internal';
import { mapResults } from '../../../parts/calendar/availability.ts';

// How the two inputs differ from a `DateField` and a `TimeField`.

const CLOCK = /\p{Nd}[:：]\p{Nd}/u;
/** Seconds with a fraction that is not zero. */
const FRACTION = /:\d\d:\d\d[.,]0*[1-9]/;

/** A date format ignores midnight after a date. Beside a time input, that would keep a time that was not meant. */
export const refusingMidnight = (dates: Format<string>): Format<string> =>
  mapResults(dates, (result, text) =>
    result.status === 'valid' && CLOCK.test(text) ? invalid(dateWithTime()) : result,
  );

const timeWithFraction = () =>
  issue('time-with-seconds', 'Enter the time without a fraction of a second', { variant: 'fraction' });

/** A pasted timestamp often has milliseconds. A time format would say only that the text is no time. */
export const namingFractions = (times: Format<string>): Format<string> =>
  mapResults(times, (result, text) =>
    result.status === 'invalid' && FRACTION.test(text) ? invalid(timeWithFraction()) : result,
  );
