import { checkCount, checkOption } from '../format/check-option.ts';
import type { Bounds } from '../parts/bounds.ts';
import { pad } from '../parts/intl.ts';
import { exists, fromIso, widthOf, type CalendarDate } from './calendar.ts';
import { dateLookOf, type DateLook } from './look.ts';

/** Options of `dateFormat`. */
export interface DateFormatOptions {
  /** A language tag, which gives the order, the separator and the month names. Default: `en-US`. */
  locale?: string;
  /** The earliest date, as `YYYY-MM-DD`. Default: `1900-01-01`. */
  min?: string | null;
  /** The latest date, as `YYYY-MM-DD`. Default: `2199-12-31`. */
  max?: string | null;
  /**
   * The earliest year that a two-digit year can mean: with 1950, `50` is 1950 and `49` is 2049. `false` requires four
   * digits. Default: 80 years ago, or `false` where the locale counts years differently, as in Thailand or Taiwan.
   */
  twoDigitYearStart?: number | false;
  /** The digits to write, such as `'latn'`. Digits of every script are read. */
  numberingSystem?: string;
}

/** A date format's options, checked and merged with its locale's look. */
export interface DateSettings extends DateLook, Bounds {
  twoDigitYearStart: number | false;
}

export function dateSettingsOf(options: DateFormatOptions): DateSettings {
  const look = dateLookOf(options.locale, options.numberingSystem);
  const [min, max] = (['min', 'max'] as const).map((name) => {
    const date = fromIso(options[name]);
    checkOption(!options[name] || (date && exists(date)), name, 'be a date written as YYYY-MM-DD');
    return options[name] || undefined;
  });
  checkOption(!min || !max || min <= max, 'min', 'not be after max');
  const twoDigitYearStart = options.twoDigitYearStart ?? (look.shortYears && new Date().getUTCFullYear() - 80);
  if (twoDigitYearStart !== false) checkCount(twoDigitYearStart, 'twoDigitYearStart', 100, 9900);
  return {
    ...look,
    twoDigitYearStart,
    // One bound beyond the usual years lifts the other.
    min: min ?? (max && max < '1900' ? '0001-01-01' : '1900-01-01'),
    max: max ?? (min && min > '2200' ? '9999-12-31' : '2199-12-31'),
  };
}

export function writeDate(date: CalendarDate, { order, separator, ending, writeDigits }: DateSettings): string {
  return writeDigits(order.map((part) => pad(date[part], widthOf(part))).join(separator) + ending);
}
