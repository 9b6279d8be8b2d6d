import { digitsOf } from '../decimal/decimal.ts';
import type { Change, Draft, Refusal, RoundedDraft } from '../format/format.ts';
import { isSettled, skipMinus, type Content } from './content.ts';
import { misplacedSeparator, notANumber } from './issues.ts';
import { layOut, settle } from './layout.ts';
import { ANY_SIZE } from './look.ts';
import { readDecimal } from './read.ts';
import { scan } from './scan.ts';
import type { Settings } from './settings.ts';
import { CERTAIN_DECIMAL, hasDigit, normalizeNumber } from './signs.ts';
import { keysBefore } from './type-key.ts';

/** Inserts text that arrived at once. It is read together with the content around it. */
export function paste(content: Content, draft: Draft, change: Change, settings: Settings): Draft | Refusal {
  const { decimalKey, maxFraction } = settings;
  let pasted = normalizeNumber(change.text, settings).trim();
  if (!pasted) return layOut(content, settings);

  // A separator with no digit behind it has no meaning to settle yet: `1,` and a pasted `234` are `1,234`.
  const openKeys = keysBefore(draft, change, content)?.match(/.*\D$/)?.[0];
  const [typed, after] = skipMinus([openKeys ?? content[0], content[1]]);
  const bringsOwnMinus = typed === '-' && !after && /^\D*[-(]|\d-$/.test(pasted);
  const before = bringsOwnMinus ? '' : typed;
  const wasSettled = isSettled(before + after, settings);
  const isIntoNumber = wasSettled && hasDigit(before + after);
  if (isIntoNumber && isLetterOfSuffix(pasted, settings)) return { refused: notANumber() };
  if (isIntoNumber) pasted = withoutGroupSigns(pasted, [before, after], settings);

  const joined: Content = [before + pasted, after];
  let text = joined.join('').trim();
  // More digits never turn the number's decimal sign into a group sign.
  if (wasSettled && !openKeys && /^\d+$/.test(pasted)) text = text.replace(decimalKey, CERTAIN_DECIMAL);

  const read = readDecimal(text, settings);
  if (read.status !== 'valid') {
    const isUnfinished = read.status === 'empty' || read.issue.code === 'incomplete-number';
    if (isUnfinished) return isIntoNumber ? { refused: misplacedSeparator() } : layOut(joined, settings);
    // Where the text had a fault already, a readable paste is not to blame.
    const hadFault = !wasSettled && readDecimal(before + after, settings).status === 'invalid';
    return hadFault && readDecimal(pasted, settings).status === 'valid'
      ? layOut(joined, settings)
      : { refused: read.issue };
  }

  const scanned = scan(text, settings);
  const isWrittenOut = !('issue' in scanned) && !scanned.shift && (scanned.whole || scanned.fraction);
  // The digits stay as they were pasted, zeros included, unless they must be rounded.
  if (isWrittenOut && scanned.fraction.length <= maxFraction) {
    const asPasted = layOut(settle(scanned, joined, settings), settings);
    // In francs, `.50-` would become `-.50`, whose dash may stand for a zero. It is written as `-0.50`.
    if (readDecimal(asPasted.text, settings).status === 'valid') return asPasted;
  }
  const [negative, whole, digits] = digitsOf(read.value);
  const fraction = isWrittenOut ? digits.padEnd(maxFraction, '0') : digits;
  const point = fraction ? whole.length : -1;
  const next = layOut(settle({ negative, whole, fraction, point }, joined, settings), settings);
  const isRounded = !('issue' in scanned) && scanned.fraction.replace(/0+$/, '').length - scanned.shift > maxFraction;
  return isRounded ? ({ ...next, rounded: true } as RoundedDraft) : next;
}

/** Whether a paste may be the `k` of the field's own `kg`, which must not multiply the number by a thousand. */
function isLetterOfSuffix(pasted: string, { affixes }: Settings): boolean {
  const suffix = affixes(false, ANY_SIZE, true)[1].trim();
  return /^[kmb]$/i.test(pasted) && suffix !== pasted && suffix.includes(pasted);
}

/**
 * Takes the group signs out of a pasted part, if each stands where the joined number has one. The content around
 * the part has none, so `,567` after `1234` would otherwise be a fraction.
 */
function withoutGroupSigns(pasted: string, [before, after]: Content, settings: Settings): string {
  const { groupKey, decimalKey, groupSizes } = settings;
  const [primary, secondary] = groupSizes;
  const parts = groupKey ? pasted.split(groupKey) : [pasted];
  let head = parts.shift()!;
  while (parts.length) {
    const digitsAfter = (parts.join('') + after).search(/\D|$/);
    // This is no separator, but a part of the field's own text, as in `5 €` or `kr.`.
    if (!digitsAfter) return [head, ...parts].join(groupKey);
    const wholeSoFar = (before + head).replace(/^\D*/, '');
    const followsWholeDigits = /^[1-9]\d*$/.test(wholeSoFar) && !(before + head).includes(decimalKey);
    if (!followsWholeDigits || digitsAfter < primary || (digitsAfter - primary) % secondary) return pasted;
    head += parts.shift();
  }
  return head;
}
