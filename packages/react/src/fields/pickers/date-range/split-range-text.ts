import type { Format } from '@fieldwright/formatters';
import { fold } from '@fieldwright/formatters/internal';
import { meaningOf } from '../../../parts/calendar/availability.ts';
import { cutsOf, type Two } from '../../../controls/pair/pair-format.ts';

/** What stands between two dates and never inside one. */
const RANGE_SIGN =
  /\s*(?:[–—~〜～→\t\n至到]|から|부터|\.{2,}(?!\s*[–—-])|\s(?:-|to|until|through|bis|au|a el|al?|à|até|hasta|tot|till?|до|по|से|إلى|تا)\s)\s*/giu;
/** What may stand in either place. */
const ANY_SIGN = /\s*[-/,;]\s*|\s+/g;
const HYPHEN = /\s*-\s*/g;
/** "From" before a range, and "until" after it. */
const OUTER_WORDS = /^(?:(?:from|vo[mn]|du|del?|desde|dal|van|från|fra|с|من|از)\s|[从從])\s*|\s*(?:まで|까지|तक)$/giu;

/** Hebrew and Hindi end a shortened word with a sign of their own. */
const NUMBER_OR_WORD = /\p{Nd}+|[\p{L}\p{M}׳॰]+/gu;
/** No date has more numbers and words than this. It bounds the search for the shared ones. */
const MOST_PIECES = 12;

/** The two dates in a text such as `1/5/2025 – 1/9/2025`, `2025-01-05/2025-01-09` or `Mar 4 – 11, 2025`. */
export function splitRangeText(whole: string, format: Format<string>): Two<string> | undefined {
  if (meaningOf(format, whole)) return undefined;
  const text = whole.replace(OUTER_WORDS, '');
  const isDate = (part: string) => !!meaningOf(format, part);
  const clear = cutsOf(text, RANGE_SIGN).filter((parts) => parts.every(Boolean));
  if (clear.length) {
    const parts = only(clear);
    if (!parts || parts.every(isDate)) return parts;
    // Beside a clear sign one date is enough. The other may have a typo, which the field then names.
    return withSharedParts(parts, format) ?? (parts.some(isDate) ? parts : undefined);
  }
  const possible = cutsOf(text, ANY_SIGN).filter((parts) => parts.every(isDate));
  if (possible.length) return only(possible);
  const atHyphen = only(cutsOf(text, HYPHEN));
  return atHyphen && withSharedParts(atHyphen, format);
}

const only = <T>(list: T[]): T | undefined => (list.length === 1 ? list[0] : undefined);

/**
 * Completes both ends of a range that names its month or its year once. What they share stands at the outer ends of
 * the text: `Mar` and `2025` in `Mar 4 – 11, 2025`. Every way to share is tried, and just one range must come of it.
 */
function withSharedParts([left, right]: Two<string>, format: Format<string>): Two<string> | undefined {
  const starts = [...left.matchAll(NUMBER_OR_WORD)].map(({ index }) => index);
  const ends = [...right.matchAll(NUMBER_OR_WORD)].map(({ 0: piece, index }) => index + piece.length);
  if (starts.length > MOST_PIECES || ends.length > MOST_PIECES) return undefined;
  // `3/4 – 5/11` has no year. It is not the 4th to the 5th of March 2011.
  const hasClearYear = /\p{Nd}{4}/u.test(left + ' ' + right);

  const ranges = new Map<string, Two<string>>();
  for (const [startIndex, from] of starts.entries()) {
    for (const [endIndex, to] of ends.entries()) {
      const [isLeftWhole, isRightWhole] = [endIndex === ends.length - 1, startIndex === 0];
      if (!isLeftWhole && !isRightWhole && !hasClearYear) continue;
      const start = meaningOf(format, isLeftWhole ? left : left + right.slice(to));
      const end = start && meaningOf(format, isRightWhole ? right : left.slice(0, from) + right);
      // The year is shared, and the day never is: `4 March – April 2025` names no last day.
      if (!end || start.slice(0, 4) !== end.slice(0, 4)) continue;
      if (namesDay(left.slice(from), start) && namesDay(right.slice(0, to), end)) {
        ranges.set(start + end, [format.format(start), format.format(end)]);
      }
    }
  }
  return only([...ranges.values()]);
}

const namesDay = (text: string, date: string): boolean =>
  !!fold(text)
    .match(/\d+/g)
    ?.some((digits) => Number(digits) === Number(date.slice(8)));
