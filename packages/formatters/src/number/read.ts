import { compareDecimals, digitsOf, fromDigits, toDecimal, type Decimal } from '../decimal/decimal.ts';
import { round } from '../decimal/round.ts';
import type { ParseResult } from '../format/format.ts';
import { incomplete, invalid, TEXT_LIMIT, tooLarge, tooLong, tooSmall, type Failure } from '../format/result.ts';
import { normalize } from '../text/normalize.ts';
import { notInteger, tooManyDigits, tooPrecise, unfinishedNumber } from './issues.ts';
import { readOwnLayout } from './own-layout.ts';
import { scan, type Scanned } from './scan.ts';
import { clamp, type Settings } from './settings.ts';
import { hasDigit, normalizeNumber } from './signs.ts';
import { restText } from './write.ts';

export const MOST_DIGITS = 100;

/** Reads a text as the number it shows, rounded but not yet held to its bounds. */
export function readDecimal(text: string, settings: Settings): ParseResult<Decimal> {
  if (text.length > TEXT_LIMIT) return invalid(tooLong(TEXT_LIMIT));
  const own = readOwnLayout(text, settings);
  if (own) return decimalOf({ negative: false, whole: own.whole, fraction: own.fraction, shift: 0 }, settings);
  const normal = normalizeNumber(text, settings).trim();
  if (!normal) return { status: 'empty' };
  const { zeroText } = settings.options;
  if (zeroText && normal.toLowerCase() === normalize(zeroText).trim().toLowerCase())
    return { status: 'valid', value: '0' };
  const mayBeInWords = settings.style === 'unit' && !hasDigit(normal);
  const scanned = scan((mayBeInWords && settings.own.all().numbersInWords?.get(normal)) || normal, settings);
  return 'issue' in scanned ? scanned : decimalOf(scanned, settings);
}

function decimalOf(
  { negative, whole, fraction, shift }: Pick<Scanned, 'negative' | 'whole' | 'fraction' | 'shift'>,
  { maxFraction, options }: Settings,
): Failure | { status: 'valid'; value: Decimal } {
  if (!whole && !fraction) return incomplete(unfinishedNumber());
  if (Math.max(whole.length + shift, 0) + Math.max(fraction.length - shift, 0) > MOST_DIGITS) {
    return invalid(tooLong(MOST_DIGITS));
  }
  const exact = fromDigits(negative, whole, fraction, shift);
  if (!maxFraction && exact.includes('.')) return invalid(notInteger());
  const value = fraction.length - shift > maxFraction ? round(exact, maxFraction, options.roundingMode) : exact;
  const most = options.maximumIntegerDigits;
  return most && digitsOf(value)[1].length > most ? invalid(tooManyDigits(most)) : { status: 'valid', value };
}

/** Reads a text as the value that an app holds. */
export function readValue(text: string, settings: Settings, clamping: boolean): ParseResult<number | string> {
  const read = readDecimal(text, settings);
  if (read.status !== 'valid') return read;
  const { options, scale, minFraction } = settings;
  const shown = clamp(read.value, settings);
  if (shown !== read.value && !clamping) {
    const limit = restText(shown, settings);
    return invalid(
      compareDecimals(read.value, shown) < 0 ? tooSmall(options.min, limit) : tooLarge(options.max, limit),
    );
  }

  const held = scale ? toDecimal(shown, -scale)! : shown;
  if (options.valueAs === 'decimal') {
    const [negative, whole, fraction] = digitsOf(held);
    const padded = fraction.padEnd(minFraction && minFraction + scale, '0');
    return { status: 'valid', value: (negative ? '-' : '') + whole + (padded && `.${padded}`) };
  }
  const value = Number(held);
  // A double carries any fifteen digits.
  const exact =
    held.length <= 15 || (options.valueAs === 'minorUnits' ? Number.isSafeInteger(value) : toDecimal(value) === held);
  return exact ? { status: 'valid', value } : invalid(tooPrecise());
}
