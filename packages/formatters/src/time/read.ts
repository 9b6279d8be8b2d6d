import { incomplete, invalid, type Failure } from '../format/result.ts';
import { tokenize, type Token } from '../parts/lexicon.ts';
import { normalize } from '../text/normalize.ts';
import type { ClockTime } from './clock.ts';
import { hourIn } from './day-period.ts';
import * as issues from './issues.ts';
import { partsOf } from './parts.ts';
import { writeTime, type TimeSettings } from './settings.ts';
import { timeWords, type TimeWord } from './words.ts';

const ZONE = /\d:\d\d.*?(?:Z|[+-]\d\d(?::?\d\d)?|\b(?:UTC|GMT|[A-Z]{1,3}[SDE]?T))$/;
/** The best-known zones are also recognised in lower case, and after a whole hour: `8pm et`. */
const COMMON_ZONE = /\d.*\b(?:utc|gmt|[ecmp][sd]?t|[bij]st|ces?t)$/i;

export const timeTokens = (text: string, settings: TimeSettings): Token<TimeWord>[] =>
  tokenize(text, () => timeWords(settings));

/** Whether three bare digits may be the start of four: `213` is 2:13, or most of 21:30. */
export const mayGrow = (text: string): boolean => /^([01]\d|2[0-3])[0-5]$/.test(text);

/** Reads a text as a time, without regard to bounds. Three bare digits that may grow count once `committed`. */
export function readTime(input: string, settings: TimeSettings, committed: boolean): ClockTime | Failure {
  const example = (hour = 21, minute = 30) => writeTime({ hour, minute, second: 0 }, settings);
  const unfinished = () => incomplete(issues.unfinishedTime(example()));
  // ISO may put a T before a time, and a fraction after its seconds.
  const text = normalize(input)
    .trim()
    .replace(/^T(?=\d)|(?<=:\d\d:\d\d)[.,]0+$/g, '');
  const tokens = timeTokens(text, settings);
  const found = partsOf(tokens, text, settings.seconds);
  if (!found) {
    return invalid(ZONE.test(text) || COMMON_ZONE.test(text) ? issues.timeWithZone() : issues.notATime(example()));
  }
  if (tokens.some((token) => token.kind === 'unfinished')) return unfinished();

  const { groups, period, offset, worded } = found;
  const [hours = period?.alone ? '12' : '', minutes = worded ? '00' : '', seconds = '00'] = groups;
  if (mayGrow(text) && (!committed || Number(minutes) > 59)) return unfinished();
  const time = { hour: Number(hours), minute: Number(minutes), second: Number(seconds) };
  if (time.hour === 24 && minutes === '00' && !time.second) return invalid(issues.endOfDay(example(0, 0)));
  if (time.hour > 23 || time.minute > 59 || time.second > 59) return invalid(issues.noSuchTime(example()));
  // `9:5` is 9:05 or 9:50. With a unit, as in `9時5分`, it is clear.
  const least = found.counted || (committed && settings.unpadded) ? 1 : 2;
  if (!hours || minutes.length < least || seconds.length < least) return unfinished();
  if (time.second && !settings.seconds) return invalid(issues.timeWithSeconds());

  const hour = period ? hourIn(period, time, settings.usually12) : time.hour;
  // "Quarter to 12 pm" is said of either side of noon.
  const shortOfTwelve = offset < 0 && time.hour === 12 && !!period && !period.loose && !period.alone;
  if (hour === undefined || shortOfTwelve) return invalid(issues.noSuchTime(example()));
  // On any clock, half an hour short of one is as likely to be 12:30 as 00:30.
  const eitherHalf = (settings.hour12 && hour >= 1 && hour <= 12) || (offset < 0 && hour === 1);
  if (!period && eitherHalf) return incomplete(issues.missingPeriod(...settings.periods));
  return offset
    ? { ...time, hour: (hour + (offset < 0 ? 23 : 0)) % 24, minute: (offset + 60) % 60 }
    : { ...time, hour };
}
