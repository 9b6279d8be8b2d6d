import type { Change, Draft, Refusal } from '../format/format.ts';
import { notAllowed, tooLong } from '../format/result.ts';
import { isSettled, show } from './content.ts';
import { tooManyDecimals, tooManyDigits } from './issues.ts';
import { MOST_DIGITS } from './read.ts';
import { markSigns, normalizeNumber, scan } from './scan.ts';
import type { Settings } from './settings.ts';

/**
 * While keys append to a typed separator, the draft remembers them as typed and each key reads them all again.
 * That is what makes keying in a number the same as pasting it.
 */
interface Appending {
  keys: string;
}

/** Applies one key between two parts of content. */
export function typeKey(
  before: string,
  after: string,
  draft: Draft,
  change: Change,
  settings: Settings,
): Draft | Refusal {
  const { decimalKey } = settings;
  const numpad = change.kind === 'decimalKey';
  const key = numpad ? decimalKey : normalizeNumber(change.text, settings);
  const keys =
    !numpad && !after && change.start === change.end ? (draft.state as Appending | undefined)?.keys : undefined;

  // An invisible mark is no key, and must not settle the separator before it.
  if (!key && keys) return draft;
  before = keys ?? before;
  // A caret before the minus types as if it stood behind it.
  if (!before && after[0] === '-') [before, after] = ['-', after.slice(1)];
  if (!key || (key === ' ' && /^-?$/.test(before))) return show(before, after, settings);
  if (key === '-' && /^-?$/.test(before)) return show(before ? '' : '-', after, settings);
  if (key === '+' && /^-?$/.test(before) && after) return show('', after, settings);
  if ((key === decimalKey || key === '٫') && after[0] === decimalKey)
    return show(before + decimalKey, after.slice(1), settings);

  const isDigit = /^\d$/.test(key);
  const isSeparator = /^[.,' ٫٬]$/.test(markSigns(key, settings));
  if (!before && !after && (isDigit || isSeparator) && onlyNegative(settings)) before = '-';

  if (isDigit) {
    const point = before.indexOf(decimalKey);
    const places = before.length - point - 1 + after.length;
    if (
      after &&
      point >= 0 &&
      settings.maxFraction &&
      places >= settings.maxFraction &&
      isSettled(before + after, settings)
    ) {
      return show(before + key, after.endsWith('0') ? after.slice(0, -1) : after.slice(1), settings);
    }
    const refused = digitIssue(before + key + after, keys !== undefined, settings);
    if (refused) return { refused };
  } else if (!isSeparator && !/[-+()]/.test(key) && (after || !spellsOwnText(before + key, settings))) {
    const read = scan((before + key + after).trim(), settings);
    if ('issue' in read && (read.status === 'invalid' || !/e/i.test(key))) {
      return { refused: read.issue.code === 'wrong-currency' ? read.issue : notAllowed(change.text) };
    }
    // The field writes its own symbol, so typing it first adds nothing.
    if (!/\d/.test(before)) return show(before, after, settings);
  }

  const next = show(before + key, after, settings);
  const remember = !after && !numpad && (keys !== undefined || !isDigit);
  return remember ? { ...next, state: { keys: before + key } satisfies Appending } : next;
}

/** Refusing the letters of `5 US-Dollar` would leave `5-`, which is minus five, and the `D` of `1 DKK` a thousand. */
function spellsOwnText(keys: string, { own }: Settings): boolean {
  const start = /\d[.,]? ?([^\d .,]\D*)$/.exec(keys.toLowerCase())?.[1];
  return !!start && own.all().some((word) => word.toLowerCase().startsWith(start));
}

export const onlyNegative = ({ max }: Settings): boolean => max !== undefined && (max === '0' || max[0] === '-');

/** Why content with one more digit cannot be taken. Content that cannot be read takes it, and keeps its error. */
export function digitIssue(content: string, appending: boolean, settings: Settings): Refusal['refused'] | undefined {
  const { maxFraction, decimalKey, options } = settings;
  if (content.replace(/\D/g, '').length > MOST_DIGITS) return tooLong(MOST_DIGITS);
  let [whole = '', fraction = ''] = content.split(decimalKey);
  if (appending || !isSettled(content, settings)) {
    const read = scan(content.trim(), settings);
    if ('issue' in read || !read.simple) return undefined;
    // `1,23` may be on its way to `1,234`, however few fraction digits the field takes.
    [whole, fraction] = [read.whole, read.unsettled && !content.includes(decimalKey) ? '' : read.fraction];
  }
  const most = options.maximumIntegerDigits;
  if (most && whole.replace(/^-?0*/, '').length > most) return tooManyDigits(most);
  // In a whole-number field the fraction goes in and is an error: refusing the 5 of 9.5 would leave 9.
  return maxFraction && fraction.length > maxFraction ? tooManyDecimals(maxFraction) : undefined;
}
