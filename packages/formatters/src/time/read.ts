import { incomplete, invalid, type Failure } from '../format/result.ts';
import { tokenize, type Token } from '../parts/lexicon.ts';
import { normalize } from '../text/normalize.ts';
import type { ClockTime } from './clock.ts';
import * as issues from './issues.ts';
import { writeTime, type TimeSettings } from './settings.ts';
import { timeWords, type TimeWord } from './words.ts';

const ZONE = /\d:\d\d.*?(?:Z|[+-]\d\d(?::?\d\d)?|\b(?:UTC|GMT|[A-Z]{1,3}[SDE]?T))$/;

/** Units that say which part the number before them is. `30 min` is no time of day. */
const UNIT_PLACE: Record<string, number> = { min: 1, 分: 1, 분: 1, 秒: 2 };

export const timeTokens = (text: string, settings: TimeSettings): Token<TimeWord>[] =>
  tokenize(text, () => timeWords(settings));

/** Cuts bare digits into parts. The hour has one digit in `930` and `93015`. */
export function cut(digits: string): string[] {
  const short = digits.length === 3 || (digits.length === 5 && digits > '24');
  return [digits.slice(0, short ? 1 : 2), ...(digits.slice(short ? 1 : 2).match(/..?/g) ?? [])];
}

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
  if (!found) return invalid(ZONE.test(text) ? issues.timeWithZone() : issues.notATime(example()));
  if (tokens.some((token) => token.kind === 'unfinished')) return unfinished();

  const { groups, period, worded } = found;
  const [hours = period?.alone ? '12' : '', minutes = worded ? '00' : '', seconds = '00'] = groups;
  if (mayGrow(text) && (!committed || Number(minutes) > 59)) return unfinished();
  const time = { hour: Number(hours), minute: Number(minutes), second: Number(seconds) };
  if (time.hour === 24 && minutes === '00' && !time.second) return invalid(issues.endOfDay(example(0, 0)));
  if (time.hour > 23 || time.minute > 59 || time.second > 59) return invalid(issues.noSuchTime(example()));
  // `9:5` is 9:05 or 9:50. With a unit, as in `9時5分`, it is clear.
  const least = found.counted || (committed && settings.unpadded) ? 1 : 2;
  if (!hours || minutes.length < least || seconds.length < least) return unfinished();
  if (time.second && !settings.seconds) return invalid(issues.timeWithSeconds());

  if (period) {
    const hour = hourIn(period, time, settings);
    return hour === undefined ? invalid(issues.noSuchTime(example())) : { ...time, hour };
  }
  const eitherHalf = settings.hour12 && time.hour >= 1 && time.hour <= 12;
  return eitherHalf ? incomplete(issues.missingPeriod(...settings.periods)) : time;
}

/** The digits of each part and the day period, or `undefined` for a text that no typing makes a time. */
function partsOf(tokens: Token<TimeWord>[], text: string, seconds: boolean) {
  let groups: string[] = [];
  let period: TimeWord | undefined;
  let closed = false;
  let counted = false;
  // A dash makes a range or an offset, and a slash a date.
  if (/\d ?[/-]|^-/.test(text)) return undefined;
  for (const token of tokens) {
    if (token.kind === 'unknown' || (token.kind === 'number' && closed)) return undefined;
    if (token.kind === 'number') {
      // A separator with nothing before it holds the place of a part that was deleted.
      const marks = /^[:.]*/.exec(token.gap.trim())![0].length;
      const first = !groups.length && (token === tokens[0] || token.gap.includes(':'));
      for (let empty = marks - (first ? 0 : 1); empty > 0; empty--) groups.push('');
      groups.push(token.text);
    }
    if (token.kind !== 'word') continue;
    if (token.meaning.hours) {
      if (period) return undefined;
      period = token.meaning;
      closed = groups.length > 0;
    } else if (Object.hasOwn(UNIT_PLACE, token.text)) {
      if (UNIT_PLACE[token.text] !== groups.length - 1) return undefined;
      counted = true;
    }
  }
  // `9:` is unfinished even before a day period; `9 pm` and `14h` are whole.
  const worded = tokens.some((token) => token.kind === 'word') && !/\d[:.]/.test(text);
  if (groups.length === 1 && !text.includes(':')) groups = cut(groups[0]!);
  else if (groups.length === 2 && seconds) groups = [groups[0]!, ...groups[1]!.match(/..?/g)!];
  return groups.length > 3 || groups.some((digits) => digits.length > 2)
    ? undefined
    : { groups, period, worded, counted };
}

/** The hour of the day that an hour on the dial is in a period, unless the two contradict each other. */
function hourIn({ hours = [], loose, alone }: TimeWord, time: ClockTime, settings: TimeSettings): number | undefined {
  const { hour, minute, second } = time;
  if (alone && (minute || second)) return undefined;
  // Where the 24-hour clock is usual, as in Japan, the afternoon may start at 0.
  const onDial = hour <= 12 && (hour > 0 || !settings.usually12);
  const candidates = onDial ? [hour % 12, (hour % 12) + 12] : [hour];
  const near = (slack: number) =>
    candidates.filter((one) =>
      hours.some((other) => Math.min((one - other + 24) % 24, (other - one + 24) % 24) <= slack),
    );
  const fitting = near(0).length || !loose ? near(0) : near(2);
  return fitting.length === 1 ? fitting[0] : undefined;
}
