import type { Change, Draft, Refusal } from '../format/format.ts';
import { notAllowed } from '../format/result.ts';
import type { Content } from './content.ts';
import { brokenLimit } from './digit-limits.ts';
import { layOut } from './layout.ts';
import { FIRST_GROUP } from './separators.ts';
import type { Settings } from './settings.ts';
import { digitsIn, withCertainSigns } from './signs.ts';
import { keyOf, typeKey } from './type-key.ts';

/** The draft's `state` after a decimal key: digits fill the fraction from the left. */
const IN_FRACTION = 'fraction';
/** The same after the locale's group sign, until a third digit shows that `1,250` is a thousand. */
const AFTER_GROUP_SIGN = 'group';

/** The keys that `centsFirst` reads its own way: a digit, a minus, a decimal key, or no key, which is a deletion. */
export const isCentsFirstKey = (change: Change, settings: Settings): boolean =>
  /^[\d.,٫-]?$/.test(withCertainSigns(keyOf(change, settings), settings));

/** Applies such a key to settled content. Digits enter from the right, past a decimal sign that stays in its place. */
export function editCentsFirst(content: Content, draft: Draft, change: Change, settings: Settings): Draft | Refusal {
  const { decimalKey, maxFraction } = settings;
  const [before, after] = content;
  const key = keyOf(change, settings);
  const digits = digitsIn(before + after);
  const sign = (before + after)[0] === '-' ? '-' : '';
  const mayGroup = draft.state === AFTER_GROUP_SIGN;
  const inFraction =
    (mayGroup || draft.state === IN_FRACTION) && change.start === change.end && before.includes(decimalKey);

  // A deletion that leaves only zeros empties the field.
  if (!key) return layOut(/[1-9]/.test(digits) ? asCents(sign, content, settings) : [sign, ''], settings);
  if (key === '-') return layOut(asCents(sign ? '' : '-', content, settings), settings);

  if (/\d/.test(key)) {
    if (inFraction) {
      if (mayGroup && !after)
        return layOutWithinLimits([before.replace(decimalKey, '') + key, ''], draft.state, settings);
      const next = typeKey(content, draft, change, settings);
      return 'refused' in next ? next : { ...next, state: draft.state };
    }
    const firstSign = !digits && settings.onlyNegative ? '-' : sign;
    return layOutWithinLimits(asCents(firstSign, [before + key, after], settings), undefined, settings);
  }

  // A decimal key makes the digits so far whole units. A second one goes in as typed.
  if (inFraction) return { refused: notAllowed(change.text), flagged: layOut([before + decimalKey, after], settings) };
  const whole = digits.replace(/^0+/, '') || '0';
  const startsGroup = key === settings.groupKey && maxFraction === 2 && (mayGroup || FIRST_GROUP.test(whole));
  return layOutWithinLimits(
    [sign + whole + decimalKey, '0'.repeat(maxFraction)],
    startsGroup ? AFTER_GROUP_SIGN : IN_FRACTION,
    settings,
  );
}

/** The digits of some content, with the last ones as its fraction. The caret stays before the same digits. */
export function asCents(sign: string, [before, after]: Content, { decimalKey, maxFraction }: Settings): Content {
  if (!digitsIn(before + after)) return [sign, ''];
  const digits = digitsIn(before + after)
    .replace(/^0+/, '')
    .padStart(maxFraction + 1, '0');
  const text = sign + digits.slice(0, -maxFraction) + decimalKey + digits.slice(-maxFraction);
  const digitsAfter = digitsIn(after).length;
  const caret = Math.max(0, text.length - digitsAfter - +(digitsAfter > maxFraction));
  return [text.slice(0, caret), text.slice(caret)];
}

function layOutWithinLimits(content: Content, state: unknown, settings: Settings): Draft | Refusal {
  const next = { ...layOut(content, settings), state };
  const refused = brokenLimit(content.join(''), false, settings);
  return refused ? { refused, flagged: next } : next;
}
