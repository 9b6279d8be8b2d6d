import { digitsOf } from '../decimal/decimal.ts';
import type { Draft, Refusal } from '../format/format.ts';
import { isSettled, show } from './content.ts';
import { misplacedSeparator } from './issues.ts';
import { decimalOf, readDecimal } from './read.ts';
import { normalizeNumber, scan } from './scan.ts';
import type { Settings } from './settings.ts';

/** Inserts text that arrived at once. It is read on its own first, so that its separators keep their meaning. */
export function insert(before: string, after: string, text: string, settings: Settings): Draft | Refusal {
  const { decimalKey, maxFraction } = settings;
  const normal = normalizeNumber(text, settings).trim();
  const alone = !/\d/.test(before + after);
  if (!normal) return show(before, after, settings);

  const join = (negative: boolean, whole: string, fraction: string, point = fraction !== '') =>
    (negative ? '-' : '') + whole + (point ? decimalKey : '') + fraction;

  let added = normal;
  if (/\D/.test(normal)) {
    const read = readDecimal(normal, settings);
    if (read.status === 'invalid') return { refused: read.issue };
    const scanned = scan(normal, settings);
    if (!('issue' in scanned) && !scanned.shift) {
      added = join(scanned.negative, scanned.whole, scanned.fraction, scanned.point >= 0);
    } else if (read.status === 'valid') added = join(...digitsOf(read.value));
    else if (alone) return show(normal, '', settings);
  }

  if (!before && after[0] === '-') [before, after] = ['-', after.slice(1)];
  if (alone && added[0] === '-' && before === '-') before = '';
  const content = before + added + after;
  if (!isSettled(content, settings)) {
    return isSettled(before + after, settings)
      ? { refused: misplacedSeparator() }
      : show(before + added, after, settings);
  }

  const negative = content[0] === '-';
  const [whole = '', fraction = ''] = content.slice(+negative).split(decimalKey);
  const read = decimalOf({ negative, whole, fraction, shift: 0 }, settings);
  if (read.status === 'invalid') return { refused: read.issue };
  if (read.status !== 'valid' || fraction.length <= maxFraction) return show(before + added, after, settings);
  const [, roundedWhole, roundedFraction] = digitsOf(read.value);
  const rounded = join(negative, roundedWhole, roundedFraction.padEnd(maxFraction, '0'));
  const caret = after ? (before + added).length : rounded.length;
  return show(rounded.slice(0, caret), rounded.slice(caret), settings);
}
