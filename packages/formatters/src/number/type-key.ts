import type { Change, Draft, Issue, Refusal } from '../format/format.ts';
import { notAllowed } from '../format/result.ts';
import { isSettled, skipMinus, type Content } from './content.ts';
import { brokenLimit } from './digit-limits.ts';
import { layOut } from './layout.ts';
import { readDecimal } from './read.ts';
import type { Settings } from './settings.ts';
import { CERTAIN_DECIMAL, isNumeric, normalizeNumber } from './signs.ts';

/**
 * The draft's `state` from the first key that is not a digit, for as long as keys are added at the end.
 * Each new key reads all of them again, which makes typing a text the same as pasting it.
 */
interface TypedKeys {
  keys: string;
  /** Where the last key left the caret. One that has gone back over a typed space no longer adds to the end. */
  caret: number;
}

export const rememberKeys = (draft: Draft, keys: string): Draft => ({
  ...draft,
  state: { keys, caret: draft.end } satisfies TypedKeys,
});

/** The keys typed so far, if a change adds to their end. */
export function keysBefore(draft: Draft, change: Change, [, after]: Content): string | undefined {
  const appends = !after && change.start === change.end && change.kind !== 'decimalKey';
  const typed = draft.state as TypedKeys | undefined;
  return appends && typed && change.start >= typed.caret ? typed.keys : undefined;
}

/** A key in normalized form. An invisible mark gives `''`. */
export const keyOf = (change: Change, settings: Settings): string =>
  change.kind === 'decimalKey' ? settings.decimalKey : normalizeNumber(change.text, settings);

const SIGN_OR_DIGIT = /[-+()\d]/;

/** Applies one key at the caret. */
export function typeKey(content: Content, draft: Draft, change: Change, settings: Settings): Draft | Refusal {
  const key = keyOf(change, settings);
  const keys = keysBefore(draft, change, content);
  // An invisible mark is no key, and must not settle the separator before it.
  if (!key) return keys ? draft : layOut(content, settings);

  const [typed, after] = skipMinus([keys ?? content[0], content[1]]);
  const special = applySpecialKey(key, [typed, after], settings);
  if (special) return layOut(special, settings);

  const startsNumber = isNumeric(key, settings) && !SIGN_OR_DIGIT.test(typed + after);
  const before = settings.onlyNegative && startsNumber ? `-${typed}` : typed;
  const isDigit = /^\d$/.test(key);
  let next = layOut([before + key, after], settings);
  // The numpad's key is a decimal sign for certain, so it is not read again.
  if (!after && change.kind !== 'decimalKey' && (keys !== undefined || !isDigit))
    next = rememberKeys(next, before + key);

  const limit = isDigit && brokenLimit(before + key + after, keys !== undefined, settings);
  if (limit) return limit.code === 'too-many-decimals' ? { refused: limit } : { refused: limit, flagged: next };
  const issue = whyUnusable(key, [before, after], change, settings);
  return issue ? { refused: issue, flagged: next } : next;
}

/** The content after a key that does something other than go in at the caret. */
function applySpecialKey(key: string, [before, after]: Content, settings: Settings): Content | undefined {
  const { decimalKey, maxFraction } = settings;
  if (before === '' || before === '-') {
    if (key === ' ') return [before, after];
    if (key === '-' && after) return [before ? '' : '-', after];
    if (key === '+' && after) return ['', after];
  }
  const isDecimalKey = key === decimalKey || key === CERTAIN_DECIMAL;
  if (isDecimalKey && after[0] === decimalKey) return [before + decimalKey, after.slice(1)];

  const fraction = before.includes(decimalKey) && (before + after).split(decimalKey)[1];
  const isInFullFraction =
    after && fraction && maxFraction && fraction.length >= maxFraction && isSettled(before + after, settings);
  // The digit pushes out a trailing zero, or else replaces the next digit.
  if (isInFullFraction && /^\d$/.test(key))
    return [before + key, after.endsWith('0') ? after.slice(0, -1) : after.slice(1)];
  return undefined;
}

/**
 * Why no number can come of the content with this key. Under `invalidKeys: 'refuse'` such a key is dropped, so this
 * never objects to a separator or a sign, or to a digit in a text that has a value: `10-2` must not stay `10-`.
 */
function whyUnusable(key: string, [before, after]: Content, change: Change, settings: Settings): Issue | undefined {
  const isDigit = /^\d$/.test(key);
  if (isDigit ? isSettled(before + after, settings) : isNumeric(key, settings) || SIGN_OR_DIGIT.test(key))
    return undefined;
  const read = readDecimal(before + key + after, settings);
  if (read.status !== 'invalid' || !['not-a-number', 'wrong-currency'].includes(read.issue.code)) return undefined;
  if (isDigit) return readDecimal(before + after, settings).status === 'valid' ? undefined : read.issue;
  // An issue with params names the cause: another currency or unit, or a counting word.
  return read.issue.params ? read.issue : notAllowed(change.text);
}
