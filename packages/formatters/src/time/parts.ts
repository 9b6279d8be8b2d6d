import type { Token } from '../parts/lexicon.ts';
import type { TimeWord } from './words.ts';

/** What a text says of a time, before it is checked against the clock. */
interface TimeParts {
  /** The digits of the hour, the minutes and the seconds. A part that was deleted is `''`. */
  groups: string[];
  period?: TimeWord;
  /** The minutes that a word such as "half past" adds to the hour, or 0. */
  offset: number;
  /** A word makes an hour without minutes whole: `9 pm`, `14h`. */
  worded: boolean;
  /** The minutes have their unit, so one digit is enough. */
  counted: boolean;
}

/** Units that say which part the number before them is. `30 min` is no time of day. */
const UNIT_PLACE: Record<string, number> = { min: 1, 分: 1, 분: 1, 秒: 2 };

/** Cuts bare digits into parts. The hour has one digit in `930` and `93015`. */
export function cut(digits: string): string[] {
  const short = digits.length === 3 || (digits.length === 5 && digits > '24');
  return [digits.slice(0, short ? 1 : 2), ...(digits.slice(short ? 1 : 2).match(/..?/g) ?? [])];
}

/** Gives `undefined` for a text that no typing makes a time. */
export function partsOf(all: Token<TimeWord>[], text: string, seconds: boolean): TimeParts | undefined {
  // A dash makes a range or an offset, and a slash a date. Armenian and Hungarian join "at" with one.
  if (/\d ?[/-](?!ին|kor)|\d\D+[/-] ?\d|^-/.test(text)) return undefined;
  const tokens = isOpening(all[0]) ? all.slice(1) : all;
  let groups: string[] = [];
  let period: TimeWord | undefined;
  let offset = 0;
  let closed = false;
  let counted = false;
  const units = new Set<string>();
  for (const [index, token] of tokens.entries()) {
    if (token.kind === 'unknown' || (token.kind === 'number' && closed)) return undefined;
    if (token.kind === 'number') {
      // A separator with nothing before it holds the place of a part that was deleted.
      const marks = /^[:.]*/.exec(token.gap.trim())![0].length;
      const first = !groups.length && (token === all[0] || token.gap.includes(':'));
      for (let empty = marks - (first ? 0 : 1); empty > 0; empty--) groups.push('');
      groups.push(token.text);
    }
    if (token.kind !== 'word') continue;
    const { meaning } = token;
    // "In the afternoon at 7".
    if (meaning.opening && !groups.length && period) continue;
    // In `8:15 PS` the S is no unit: it is more of a word that only starts like PM.
    if (meaning.opening || (!token.gap && /^[ap]$/.test(tokens[index - 1]?.text ?? ''))) return undefined;
    if (meaning.offset) {
      const hourIsGiven = groups.length > 0 || (!!period?.alone && !(period.loose && meaning.offset.before));
      if (offset || meaning.offset.before === hourIsGiven) return undefined;
      offset = meaning.offset.minutes;
      closed ||= hourIsGiven;
    } else if (meaning.hours) {
      if (period) return undefined;
      period = meaning;
      closed ||= groups.length > 0;
    } else if (meaning.minutes || Object.hasOwn(UNIT_PLACE, token.text)) {
      if ((meaning.minutes ? 1 : UNIT_PLACE[token.text]) !== groups.length - 1) return undefined;
      counted = true;
    } else if (units.has(token.text)) {
      // `9h 10h` is two times.
      return undefined;
    } else units.add(token.text);
  }
  // `9:` is unfinished even before a day period.
  const worded = tokens.some((token) => token.kind === 'word') && !/\d[:.]/.test(text);
  if (groups.length === 1 && !text.includes(':')) groups = cut(groups[0]!);
  else if (groups.length === 2 && seconds) groups = [groups[0]!, ...groups[1]!.match(/..?/g)!];
  const fits = groups.length <= (offset ? 1 : 3) && groups.every((digits) => digits.length <= 2);
  return fits ? { groups, period, offset, worded, counted } : undefined;
}

/** An `a` that comes first is "at", as in French `à 12h`, and not short for AM. */
const isOpening = (token: Token<TimeWord> | undefined): boolean =>
  token?.kind === 'word' && (!!token.meaning.opening || token.text === 'a');
