import { digitsOf, type Decimal } from '../decimal/decimal.ts';
import type { Settings } from './settings.ts';

export function localDigits(text: string, { digits }: Settings): string {
  return digits[0] === '0' ? text : text.replace(/\d/g, (digit) => digits[+digit]!);
}

/** Digits that start with a zero stay ungrouped, since `0,123` would read as a fraction. */
export function grouped(whole: string, { group, groupSizes: [primary, secondary], minimumGrouping }: Settings): string {
  if (whole[0] === '0' || whole.length < primary + minimumGrouping) return whole;
  let text = whole.slice(-primary);
  for (let end = whole.length - primary; end > 0; end -= secondary) {
    text = whole.slice(Math.max(0, end - secondary), end) + group + text;
  }
  return text;
}

/** A number in full: grouped, padded, and with its sign and its currency or unit. */
export function restText(decimal: Decimal, settings: Settings, editing = false): string {
  const [negative, whole, digits] = digitsOf(decimal);
  const fraction = digits.padEnd(settings.minFraction, '0');
  const point = fraction || (settings.options.alwaysShowDecimal && !editing) ? settings.decimal : '';
  const [prefix, suffix] = settings.affixes(negative, `${whole}.${fraction}`, editing);
  return prefix + localDigits(grouped(whole, settings) + point + fraction, settings) + suffix;
}
