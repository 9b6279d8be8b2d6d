import { draftAt } from '../caret/cells.ts';
import type { Draft, Issue } from '../format/format.ts';
import { clamp, wrap } from '../parts/bounds.ts';
import { draftInPart, partAt, type PartRules } from '../parts/edit-parts.ts';
import { pad } from '../parts/intl.ts';
import { normalize } from '../text/normalize.ts';
import { isCompactIso, isInOtherOrder, splitGroups } from './assign.ts';
import { DAY_FIRST, daysIn, fromIso, toIso, widthOf, type DatePart } from './calendar.ts';
import { isSerial } from './other-counts.ts';
import { readDate } from './read.ts';
import { writeDate, type DateSettings } from './settings.ts';

const LARGE_STEP: Record<DatePart, number> = { day: 7, month: 3, year: 10 };

const isBeyondMending = ({ code }: Issue) => code === 'not-a-date' || code === 'date-with-time';

export function dateRules(settings: DateSettings): PartRules {
  return {
    writeDigits: settings.writeDigits,
    layOut: (keys) => draftAt(arrange(keys.trimStart(), settings) ?? keys.trimStart()),
    findUnusable(text) {
      const read = readDate(text, settings, false);
      return 'issue' in read && isBeyondMending(read.issue) ? read.issue : undefined;
    },
    whole(text) {
      const read = readDate(text, settings, false);
      if (!('issue' in read)) return writeDate(read, settings);
      // Separators put into seven digits would be a guess.
      if (/^\d{4}\D?\d{3}$/.test(normalize(text).trim())) return text.trim();
      // A wrong date is whole too, and stays to be mended. So does a two-digit year, which expands only at commit.
      const final = readDate(text, settings, true);
      if ('issue' in final && (final.status === 'incomplete' || isBeyondMending(final.issue))) return undefined;
      return arrange(text.trim(), settings) ?? text.trim();
    },
    fits: (digits, index, text) => digits.length <= (/\p{L}/u.test(text) ? 4 : widthOf(orderOf(text, settings)[index])),
  };
}

/** Lays out keys that are a date in the locale's order. Any others, such as ISO or a month's name, stay as typed. */
function arrange(keys: string, settings: DateSettings): string | undefined {
  const { order, separator, ending, writeDigits } = settings;
  const text = normalize(keys);
  if (!/^\d[\d ./,-]*$/.test(text) || isCompactIso(text, settings)) return undefined;
  if (isSerial(text, settings) || isInOtherOrder(text, settings)) return undefined;
  const groups = text.split(/[ ./,-]+/);
  const closed = groups.length === 4 && !groups[3];
  const parts = groups.length < 3 ? splitGroups(groups, order) : groups.slice(0, closed ? 3 : undefined);
  if (!parts || parts.length > 3) return undefined;
  if (parts.some((digits, index) => digits.length > widthOf(order[index]))) return undefined;
  const shown = parts.map((digits, index) => {
    const ended = (closed || index < parts.length - 1) && order[index] !== 'year' && digits !== '0';
    return ended ? pad(digits) : digits;
  });
  return writeDigits(shown.join(separator) + (closed ? ending : ''));
}

/** The order of a text in digits. Other separators become the locale's as they are typed, so dashes mean ISO. */
function orderOf(text: string, settings: DateSettings): DatePart[] {
  const { order, yearFirst, yearLast, separator, slashAfterDay } = settings;
  const plain = normalize(text);
  if (slashAfterDay && /^\d{0,2}\//.test(plain)) return DAY_FIRST;
  if (/^\d{3}/.test(plain)) return yearFirst;
  if (/\d{3}\D*$/.test(plain)) return yearLast ?? order;
  return plain.includes('-') && separator !== '-' ? yearFirst : order;
}

/** Steps the part under the caret, which goes round without carrying into its neighbour. */
export function stepDate(draft: Draft, direction: 1 | -1, large: boolean, settings: DateSettings): Draft | undefined {
  const date = readDate(draft.text, settings, true);
  if ('issue' in date) return undefined;
  const inDigits = !/\p{L}/u.test(draft.text);
  const part = inDigits ? orderOf(draft.text, settings)[Math.min(partAt(draft.text, draft.start), 2)]! : 'day';
  const by = direction * (large ? LARGE_STEP[part] : 1);
  // A short month on the way does not cost the day: 31 January, 28 February, 31 March.
  const last = draft.state as { stepped?: string; day: number } | undefined;
  let { year, month, day } = date;
  if (part === 'day') day = wrap(day, by, 1, daysIn(year, month));
  else if (last?.stepped === draft.text) day = last.day;
  if (part === 'month') month = wrap(month, by, 1, 12);
  if (part === 'year') year = Math.min(Math.max(year + by, 1), 9999);
  const next = clamp(toIso({ year, month, day: Math.min(day, daysIn(year, month)) }), settings);
  const text = writeDate(fromIso(next)!, settings);
  return { ...draftInPart(text, settings.order.indexOf(part), draft.start), state: { stepped: text, day } };
}
