import type { RoundingMode } from '../decimal/round.ts';

/** The form of a number's value: a JavaScript number, an exact string, or whole minor units such as cents. */
export type ValueAs = 'number' | 'decimal' | 'minorUnits';

/** The type of the value for a `valueAs`. */
export type NumberValue<V extends ValueAs> = V extends 'decimal' ? string : number;

/** Options of `numberFormat` and `percentFormat`, and the base of the other number formats. */
export interface NumberFormatOptions<V extends ValueAs = 'number'> {
  /** A language tag. Default: `en-US`. */
  locale?: string;
  /** `'number'` (default); `'decimal'`, an exact string; or, for money, `'minorUnits'`, whole cents. */
  valueAs?: V;
  /** The minimum, in the same units as the value (0.05 for 5%). If it is 0 or more, a phone shows its number pad. */
  min?: number | string;
  /** The maximum, in the same units as the value (0.05 for 5%). */
  max?: number | string;
  /** What happens to a number outside `min` and `max`: `'error'` (default), or `'clamp'` on blur, Enter or submit. */
  outOfRange?: 'error' | 'clamp';
  /** What an arrow key adds, in the same units as the value. Default: 1 as displayed, such as $1 or 1%. */
  step?: number | string;
  /** What Shift with an arrow key, or a Page key, adds. Default: ten steps. */
  largeStep?: number | string;
  /** `'natural'` (default), or `'centsFirst'`, as on a cash register: typing `3456` gives 34.56. */
  entry?: 'natural' | 'centsFirst';
  /** Reads `1.5k`, `2m`, `3b`, `2.5 lakh`, and the locale's own counting words, such as `7万` or `2 Mio.`. */
  abbreviations?: boolean;
  /** Pads with zeros to this many decimal places, except during editing. Default: the currency's digits, or 0. */
  minimumFractionDigits?: number;
  /** The maximum number of decimal places. 0 allows only integers. Default: the currency's digits, or no limit. */
  maximumFractionDigits?: number;
  /** How extra fraction digits are rounded. Default: `'halfExpand'`. */
  roundingMode?: RoundingMode;
  /** Whether to write group (thousands) separators. Default: as the locale does. */
  useGrouping?: boolean | 'auto' | 'always' | 'min2';
  /** The digits to write, such as `'latn'`. Digits of every script are read. */
  numberingSystem?: string;
  /** One character that replaces the locale's decimal separator. */
  decimalSeparator?: string;
  /** One character that replaces the locale's group (thousands) separator. `''` turns grouping off. */
  groupSeparator?: string;
  /** The number of digits in the group next to the decimal separator: 3 in `12,34,567`. */
  groupSize?: number;
  /**
   * The number of digits in the other groups: 2 in `12,34,567`. Default: `groupSize` if that is set, else the locale's.
   */
  secondaryGroupSize?: number;
  /** The maximum number of digits before the decimal separator. Extra digits are an error, and are never removed. */
  maximumIntegerDigits?: number;
  /** Shows the decimal separator after an integer (`12.`), except during editing. */
  alwaysShowDecimal?: boolean;
  /** Text to show for zero, such as "Free", except during editing. Entering this text gives zero. */
  zeroText?: string;
  /** Shows zero as an empty field, except during editing. The value stays 0. */
  clearWhenZero?: boolean;
}

/** Options of `currencyFormat`. */
export interface CurrencyFormatOptions<V extends ValueAs = 'number'> extends NumberFormatOptions<V> {
  /** An ISO 4217 code, such as `'EUR'`. */
  currency: string;
  /** How the currency is displayed. Input is accepted in all of these forms. Default: `'symbol'`. */
  currencyDisplay?: 'symbol' | 'narrowSymbol' | 'code' | 'name';
  /** `'accounting'` shows a negative amount in parentheses if the locale does, except during editing. */
  currencySign?: 'standard' | 'accounting';
  /** Replaces the locale's currency symbol. `''` hides the symbol and its space. */
  currencySymbol?: string;
}

/** Options of `unitFormat`. */
export interface UnitFormatOptions<V extends ValueAs = 'number'> extends NumberFormatOptions<V> {
  /** A unit of `Intl.NumberFormat`, such as `'kilogram'` or `'mile-per-hour'`. */
  unit: string;
  /** How the unit is displayed. Input is accepted in all of these forms. Default: `'short'`. */
  unitDisplay?: 'short' | 'narrow' | 'long';
}

export type Style = 'decimal' | 'currency' | 'percent' | 'unit';

export type AnyNumberOptions = Partial<CurrencyFormatOptions<ValueAs> & UnitFormatOptions<ValueAs>>;
