/** A formatter of Gregorian dates in UTC, so that nothing depends on the machine's time zone. */
export function gregorian(locale: string, options: Intl.DateTimeFormatOptions): Intl.DateTimeFormat {
  return new Intl.DateTimeFormat(locale, { ...options, calendar: 'gregory', timeZone: 'UTC' });
}

/** The texts of one type that a formatter writes for a moment. */
export function textsOf(intl: Intl.DateTimeFormat, moment: number, type: Intl.DateTimeFormatPartTypes): string[] {
  return intl.formatToParts(moment).flatMap((part) => (part.type === type ? [part.value] : []));
}

/** Gives a function that rewrites ASCII digits as the locale's. */
export function digitWriter(locale: string, numberingSystem: string | undefined): (text: string) => string {
  const intl = new Intl.NumberFormat(locale, { numberingSystem, useGrouping: false });
  const digits = [...intl.format(9876543210)].reverse();
  // Han numerals are letters to Unicode, and are not read as digits.
  if (!/\p{Nd}/u.test(digits[1]!)) return (text) => text;
  return (text) => text.replace(/\d/g, (digit) => digits[Number(digit)]!);
}

export const pad = (part: number | string, width = 2): string => String(part).padStart(width, '0');
