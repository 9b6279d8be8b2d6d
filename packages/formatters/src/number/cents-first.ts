import type { Change, Draft, Refusal } from '../format/format.ts';
import { notAllowed } from '../format/result.ts';
import { show } from './content.ts';
import { markSigns, normalizeNumber } from './scan.ts';
import type { Settings } from './settings.ts';
import { digitIssue, onlyNegative, typeKey } from './type-key.ts';

/** The state after a decimal key: digits fill the fraction from the left. */
const IN_FRACTION = 'fraction';

/** Applies a key or a deletion as a till does: digits enter from the right, past a decimal sign that stays put. */
export function centsFirst(
  before: string,
  after: string,
  draft: Draft,
  change: Change,
  settings: Settings,
): Draft | Refusal {
  const { decimalKey, maxFraction } = settings;
  const key = change.kind === 'decimalKey' ? decimalKey : normalizeNumber(change.text, settings);
  let sign = (before + after)[0] === '-' ? '-' : '';
  let [head, tail] = [before.replace(/\D/g, ''), after.replace(/\D/g, '')];
  const inFraction = draft.state === IN_FRACTION && change.start === change.end && before.includes(decimalKey);

  if (/^\d$/.test(key)) {
    if (inFraction) {
      const next = typeKey(before, after, draft, change, settings);
      return 'refused' in next ? next : { ...next, state: IN_FRACTION };
    }
    if (!sign && !head && !tail && onlyNegative(settings)) sign = '-';
    head += key;
  } else if (/^[.,٫]$/.test(markSigns(key, settings))) {
    const whole = inFraction ? undefined : (head + tail).replace(/^0+/, '') || '0';
    if (!whole) return { refused: notAllowed(change.text) };
    const content = sign + whole + decimalKey;
    const refused = digitIssue(content, false, settings);
    return refused ? { refused } : { ...show(content, '0'.repeat(maxFraction), settings), state: IN_FRACTION };
  } else if (key === '-') sign = sign ? '' : '-';
  else if (key) return { refused: notAllowed(change.text) };
  else if (!/[1-9]/.test(head + tail)) head = tail = '';

  if (!head && !tail) return show(sign, '', settings);
  const digits = (head + tail).replace(/^0+/, '').padStart(maxFraction + 1, '0');
  const content = sign + digits.slice(0, -maxFraction) + decimalKey + digits.slice(-maxFraction);
  const refused = key ? digitIssue(content, false, settings) : undefined;
  const caret = Math.max(0, content.length - tail.length - +(tail.length > maxFraction));
  return refused ? { refused } : show(content.slice(0, caret), content.slice(caret), settings);
}
