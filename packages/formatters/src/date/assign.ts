import type { Token } from '../parts/lexicon.ts';
import { DAY_FIRST, exists, ISO_ORDER, toIso, widthOf, type DatePart } from './calendar.ts';
import type { DateSettings } from './settings.ts';
import type { DateWord } from './words.ts';

/** The digits that a text gives for each part, and the weekdays that it allows. */
export type Written = Partial<Record<DatePart, string>> & { weekdays?: number[] };

/** Why the parts cannot be told apart. */
export type Unassigned = 'unreadable' | 'unfinished' | 'order';

interface Item {
  digits: string;
  gap: string;
  part?: DatePart;
}

/** Decides which number is which part, from its place, its length and the words around it; never from its size. */
export function assignParts(tokens: Token<DateWord>[], settings: DateSettings): Written | Unassigned {
  if (tokens.some((token) => token.kind === 'unknown')) return 'unreadable';
  const numbers = tokens.filter((token) => token.kind === 'number').length;
  const items: Item[] = [];
  let weekdays: number[] | undefined;
  // Of two words that can be the month, as in `mar, 4 mar 2025`, it is the one that can be nothing else, or the last.
  const named = tokens.filter((token) => token.kind === 'word' && token.meaning.month && numbers < 3);
  const month = named.find((token) => token.kind === 'word' && !token.meaning.weekdays) ?? named.at(-1);

  for (const [index, token] of tokens.entries()) {
    if (token.kind === 'number') {
      items.push({ digits: token.text, gap: token.gap, part: /'$/.test(token.gap) && index ? 'year' : undefined });
    }
    if (token.kind !== 'word') continue;
    const { meaning } = token;
    // An ordinal's ending is joined to its number, at most by a sign: `4:e`, `1.º`. Alone it may be a word, like `o`.
    const afterNumber = tokens[index - 1]?.kind === 'number' && (meaning.ending ? /^[.:-]?$/ : /^ *$/).test(token.gap);
    // `2nd Monday of June` counts Mondays, and is not the 2nd.
    const afterOrdinal = items.length === 1 && items[0]!.part === 'day';
    // The Spanish `4–11 mar 2025` is a range in March, and not Tuesday the 4th of November.
    const isMonthOfRange = meaning.month && items.length === 2;
    if (token === month) items.push({ digits: `${meaning.month}`, gap: token.gap, part: 'month' });
    else if (meaning.first) items.push({ digits: '1', gap: token.gap, part: 'day' });
    else if (meaning.labels && afterNumber) items.at(-1)!.part = meaning.labels;
    else if (meaning.joins && !(meaning.weekdays && meaning.labels)) continue;
    else if (meaning.weekdays && !afterOrdinal && !isMonthOfRange)
      weekdays = meaning.weekdays.filter((day) => weekdays?.includes(day) ?? true);
    // A word at the end may still grow into another: `th` into `Thursday`.
    else return index === tokens.length - 1 && !meaning.month ? 'unfinished' : 'unreadable';
  }
  if (items.length > 3) return 'unreadable';
  const written = items.some((item) => item.part) ? byWords(items, settings) : byPlace(items, settings);
  if (typeof written === 'string') return written;
  if (ISO_ORDER.some((part) => (written[part]?.length ?? 0) > widthOf(part))) return 'unreadable';
  return tokens.some((token) => token.kind === 'unfinished') ? 'unfinished' : { ...written, weekdays };
}

const inOrder = (order: DatePart[], groups: string[]): Written =>
  Object.fromEntries(groups.map((digits, index) => [order[index], digits]));

/** Cuts bare digits into the parts of an order. The last part takes any that are left over. */
function cut(digits: string, order: DatePart[]): string[] {
  let end = 0;
  return order.map((part, index) => digits.slice(end, index < 2 ? (end += widthOf(part)) : undefined)).filter(Boolean);
}

/** Whether eight digits are `YYYYMMDD`: a date within bounds that way, and ages too early in the locale's order. */
export function isCompactIso(digits: string, { order, min, max }: DateSettings): boolean {
  if (!/^\d{8}$/.test(digits) || order[0] === 'year' || digits.slice(4) >= min.slice(0, 4)) return false;
  const [year = 0, month = 0, day = 0] = cut(digits, ISO_ORDER).map(Number);
  return exists({ year, month, day }) && year >= 1900 && (year < 2200 || toIso({ year, month, day }) <= max);
}

/**
 * Cuts one or two groups of digits into the parts of an order, where a person left separators out. Gives `undefined`
 * if a group may be a year out of its place: `03/2025` is a month and a year, and `2012-04` the start of an ISO date.
 */
export function splitGroups([first = '', second]: string[], order: DatePart[]): string[] | undefined {
  if (second === undefined) return cut(first, order);
  const yearLast = order[0] !== 'year';
  if (first.length <= widthOf(order[0])) {
    const mayBeYear = yearLast && second.length > 2 && second.length < 5 && /^(19|2[01])/.test(second);
    return mayBeYear ? undefined : [first, second.slice(0, 2), ...(second.length > 2 ? [second.slice(2)] : [])];
  }
  const mayBeYear = yearLast && second.length < 3 && /^(1[3-9]|2[01])/.test(first);
  return mayBeYear || first.length !== widthOf(order[0]) + 2 ? undefined : [...cut(first, order), second];
}

/**
 * Whether a text starts with a short number and signs that a locale which puts the year first would not write. Such a
 * text follows another custom: `03/04/25` in Canada, or `14/6-25` anywhere, is not known to start with its year.
 */
export function isInOtherOrder(text: string, { order, signs }: DateSettings): boolean {
  const [, first, second] = /^\d\d? *([./-]) *(?:\d\d? *([ ./-]) *\d)?/.exec(text) ?? [];
  if (!first || order[0] !== 'year') return false;
  return (signs === '-' && first !== '-') || (first === '/' && !!second && second !== '/');
}

function byPlace(items: Item[], settings: DateSettings): Written | Unassigned {
  const { order, yearFirst, yearLast } = settings;
  const groups = items.map((item) => item.digits);
  const [first = '', second = '', third = ''] = groups;
  if (groups.length < 3) {
    // Separators with nothing between them hold the place of a part that was deleted.
    const hole = items.some(({ gap }, index) => gap.replace(/[^./-]/g, '').length > index);
    if (hole) return 'unfinished';
    if (!second && isCompactIso(first, settings)) return inOrder(ISO_ORDER, cut(first, ISO_ORDER));
    const parts = splitGroups(groups, order);
    if (!parts) return first.length > 4 || second.length > 4 ? 'unreadable' : 'unfinished';
    // The 7 digits `2025111` are the 11th of January or the 1st of November.
    return parts[2] && parts[2].length > 1 ? inOrder(order, parts) : 'unfinished';
  }
  if (first.length > 2) {
    // Kyrgyz writes year-day-month, so there ISO is only read where it cannot be that.
    const iso = Number(third) > 12 && items[2]!.gap === '-';
    return inOrder(iso ? ISO_ORDER : yearFirst, groups);
  }
  const [afterFirst, afterSecond] = items.slice(1).map(({ gap }) => gap.trim() || ' ');
  // With two slashes and a short year, as in `14/06/25`, a Swede may have started with the year after all.
  if (settings.slashAfterDay && afterFirst === '/' && (afterSecond !== '/' || third.length > 2))
    return inOrder(DAY_FIRST, groups);
  if (third.length > 2) return yearLast ? inOrder(yearLast, groups) : 'order';
  return isInOtherOrder(first + afterFirst + second + afterSecond + third, settings)
    ? 'unfinished'
    : inOrder(order, groups);
}

function byWords(items: Item[], settings: DateSettings): Written | Unassigned {
  const written: Written = {};
  for (const item of items) {
    item.part ??= item.digits.length > 2 ? 'year' : undefined;
    if (item.part && written[item.part]) return 'unreadable';
    if (item.part) written[item.part] = item.digits;
  }
  const open = items.filter((item) => !item.part);
  const missing = ISO_ORDER.filter((part) => !written[part]);
  const [one, other] = open;
  if (!one) return written;
  if (items.length < 3) return 'unfinished';
  // A short number between the day and the month, or after the day and a dash, ends a range: `3rd-14 May`.
  const endsRange =
    one === items[1] || (one.gap.includes('-') && !items[1]!.gap.includes('-') && items[1]!.part === 'day');
  if (!other && missing[0] === 'year' && endsRange) return 'unfinished';
  if (!other) return { ...written, [missing[0]!]: one.digits };
  if (!written.month) {
    const order = items[0]!.part === 'year' ? settings.yearFirst : (settings.yearLast ?? settings.order);
    const [first, second] = order.filter((part) => !written[part]);
    return { ...written, [first!]: one.digits, [second!]: other.digits };
  }
  // Two short numbers and a month are a day and a year, unless they are a range (`10-12 March`, `March 10-12`) or
  // the locale would start with the year.
  const range = items[2] !== other || (items[1] === one && other.gap.includes('-') && !one.gap.includes('-'));
  const eitherWay = items[0] === one && !settings.yearLast && other.gap !== '-';
  return range || eitherWay ? 'unfinished' : { ...written, day: one.digits, year: other.digits };
}
