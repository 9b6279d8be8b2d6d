import { digitsOf, fromDigits, type Decimal } from './decimal.ts';

export const ROUNDING_MODES = [
  'ceil',
  'floor',
  'expand',
  'trunc',
  'halfCeil',
  'halfFloor',
  'halfExpand',
  'halfTrunc',
  'halfEven',
] as const;

/** The rounding modes of `Intl.NumberFormat`. */
export type RoundingMode = (typeof ROUNDING_MODES)[number];

export function round(decimal: Decimal, places: number, mode: RoundingMode = 'halfExpand'): Decimal {
  const [negative, whole, fraction] = digitsOf(decimal);
  if (fraction.length <= places) return decimal;
  const kept = BigInt(whole + fraction.slice(0, places));
  const rest = fraction.slice(places);
  const direction = mode.replace('half', '').toLowerCase();
  const away =
    mode.startsWith('half') && rest !== '5'
      ? rest > '5'
      : direction === 'even'
        ? kept % 2n === 1n
        : direction === 'expand' || direction === (negative ? 'floor' : 'ceil');
  return fromDigits(negative, String(away ? kept + 1n : kept), '', -places);
}
