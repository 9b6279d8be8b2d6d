import type { Format } from '@fieldwright/formatters';
import { meaningOf } from '../../../parts/calendar/availability.ts';
import { cutsOf, type Two } from '../../../controls/pair/pair-format.ts';

/** A space, a comma, or the slash of Azerbaijani. Chinese and Japanese need none: `2025年3月4日下午3:00`. */
const GAP =
  /(?<=\d)T(?=\d)|[,،、，:]?\s+|\/(?=\p{Nd}+:|\p{L})|[,،、，](?!\d{3})|(?<=[日号號])|(?<=\d)(?=[\p{sc=Han}の])/gu;
const CLOCK = /\p{Nd}:\p{Nd}{2}/u;
const WORD = /[\p{L}\p{M}]+/gu;

/** The date and the time in a text that is not ISO, such as `Jan 31, 2025 at 9:30 PM`. */
export function splitTimestampText(
  text: string,
  [dates, times]: Two<Format<string>>,
  locale = 'en-US',
): Two<string> | undefined {
  // A date format also reads a date with midnight after it, which here is the time.
  const isDate = (part: string) => !CLOCK.test(part) && !!meaningOf(dates, part);
  const cuts = cutsOf(text, GAP);
  const dateFirst = cuts.filter(([date]) => isDate(date));
  const timeFirst = cuts.filter(([, date]) => isDate(date)).map(([time, date]): Two<string> => [date, time]);
  // The longest time comes first, so that it keeps its day period.
  const candidates = [...dateFirst, ...timeFirst.reverse()];
  const whole = candidates.find(([, time]) => meaningOf(times, time));
  if (whole) return whole;

  const joining = candidates.length ? joiningText(locale) : '';
  for (const [date, rest] of candidates) {
    const time = rest.replace(joining, '');
    if (meaningOf(times, time)) return [date, time];
  }
  // One half has a typo, or the time has a zone after it. Both go in, and the field names what is wrong.
  return (
    dateFirst.findLast(([, time]) => CLOCK.test(time)) ??
    cuts.find(([date, time]) => /\d/.test(date) && !CLOCK.test(date) && CLOCK.test(time) && meaningOf(times, time))
  );
}

/** Finds what joins a time to its date, at either end of it: a sign, or the locale's words for "at". */
function joiningText(locale: string): RegExp {
  const wordsOf = (options: Intl.DateTimeFormatOptions) =>
    new Intl.DateTimeFormat(locale, { ...options, calendar: 'gregory' })
      .formatToParts(0)
      .flatMap(({ type, value }) => (type === 'literal' && value.match(WORD)) || []);
  const ofTime = wordsOf({ timeStyle: 'short' });
  const words = (['full', 'long', 'medium', 'short'] as const)
    .flatMap((dateStyle) => wordsOf({ dateStyle, timeStyle: 'short' }))
    .filter((word) => !ofTime.includes(word))
    .join('|');
  return new RegExp(`^(?:[\\s\\p{P}\\p{Cf}]|(?:${words})(?![\\p{L}\\p{M}]))+|[\\s,-]*(?:${words})$`, 'gu');
}
