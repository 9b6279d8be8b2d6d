import { normalize } from '../text/normalize.ts';
import type { Settings } from './settings.ts';

/**
 * `.` and `,` can each be a decimal sign or a group sign. The Arabic signs have one meaning each, so the code also
 * writes them in place of any other sign whose meaning is certain, such as a field's `decimalSeparator: '·'`.
 */
export const CERTAIN_DECIMAL = '٫';
const CERTAIN_GROUP = '٬';

const DIGITS_AND_SEPARATORS = /^[\d.,' ٫٬]*$/;

/** `normalize`, which also knows the field's own digits: the Chinese ones are not digits to Unicode. */
export function normalizeNumber(text: string, { digits }: Settings): string {
  return normalize(
    digits[0] === '〇' ? text.replace(/./g, (char) => `${digits.includes(char) ? digits.indexOf(char) : char}`) : text,
  );
}

/** Replaces a field's unusual decimal and group signs with the certain ones. The length of the text stays. */
export function withCertainSigns(text: string, { decimalKey, groupKey }: Settings): string {
  if (!'.,'.includes(decimalKey)) text = text.replaceAll(decimalKey, CERTAIN_DECIMAL);
  return ".,' ".includes(groupKey) ? text : text.replaceAll(groupKey, CERTAIN_GROUP);
}

/** Whether a normalized text has nothing but digits and separators. The empty text counts. */
export const isNumeric = (text: string, settings: Settings): boolean =>
  DIGITS_AND_SEPARATORS.test(withCertainSigns(text, settings));

export const hasDigit = (text: string): boolean => /\d/.test(text);

export const digitsIn = (text: string): string => text.replace(/\D/g, '');
