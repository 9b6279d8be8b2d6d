import type { RoundingMode } from '../decimal/round.ts';

/** How a number is held: as a double, as an exact string, or as whole minor units such as cents. */
export type ValueAs = 'number' | 'decimal' | 'minorUnits';

/** The type of the value for a `valueAs`. */
export type NumberValue<V extends ValueAs> = V extends 'decimal' ? string : number;

/** Options of `numberFormat` and `percentFormat`, and the base of the other number formats. */
export interface NumberFormatOptions<V extends ValueAs = 'number'> {
  /** A language tag. Default: `en-US`. */
  locale?: string;
  /** `'number'` (default); `'decimal'`, an exact string; or, for money, `'minorUnits'`, whole cents. */
  valueAs?: V;
  /** The least value, in the value's own units. From 0 up, a phone shows its number pad. */
  min?: number | string;
  /** The greatest value, in the value's own units. */
  max?: number | string;
  /** What becomes of a number beyond `min` or `max`: an `'error'` (default), or `'clamp'` at commit. */
  outOfRange?: 'error' | 'clamp';
  /** What an arrow key adds, in the value's own units. Default: 1 as shown. */
  step?: number | string;
  /** What Shift with an arrow key, or a Page key, adds. Default: ten steps. */
  largeStep?: number | string;
  /** `'natural'` (default), or `'centsFirst'`, where digits enter from the right as on a till. */
  entry?: 'natural' | 'centsFirst';
  /** Reads `1.5k`, `2m` and `3b`. */
  abbreviations?: boolean;
  /** Pads the text at rest with zeros. Default: the currency's digits, or 0. */
  minimumFractionDigits?: number;
  /** The most fraction digits; 0 makes a whole-number field. Default: the currency's digits, or no limit. */
  maximumFractionDigits?: number;
  /** How extra fraction digits are rounded. Default: `'halfExpand'`. */
  roundingMode?: RoundingMode;
  /** Whether to write group signs. Default: as the locale does. */
  useGrouping?: boolean | 'auto' | 'always' | 'min2';
  /** The digits to write, such as `'latn'`. Digits of every script are read. */
  numberingSystem?: string;
  /** One character, in place of the locale's decimal sign. */
  decimalSeparator?: string;
  /** One character, in place of the locale's group sign. `''` turns grouping off. */
  groupSeparator?: string;
  /** The size of the group next to the decimal sign. */
  groupSize?: number;
  /** The size of the other groups. Default: `groupSize` if that is set, else the locale's. */
  secondaryGroupSize?: number;
  /** The most digits before the decimal sign. More are an error, and are never cut. */
  maximumIntegerDigits?: number;
  /** Ends a whole number with the decimal sign at rest. */
  alwaysShowDecimal?: boolean;
  /** Shown at rest in place of zero, and read as zero. */
  zeroText?: string;
  /** Shows zero as an empty field at rest. The value stays 0. */
  clearWhenZero?: boolean;
}

/** Options of `currencyFormat`. */
export interface CurrencyFormatOptions<V extends ValueAs = 'number'> extends NumberFormatOptions<V> {
  /** An ISO 4217 code, such as `'EUR'`. */
  currency: string;
  /** How the currency is written. Every one of these is read. Default: `'symbol'`. */
  currencyDisplay?: 'symbol' | 'narrowSymbol' | 'code' | 'name';
  /** `'accounting'` puts a negative amount in parentheses at rest, where the locale does. */
  currencySign?: 'standard' | 'accounting';
  /** In place of the locale's symbol. `''` hides the symbol and its space. */
  currencySymbol?: string;
}

/** Options of `unitFormat`. */
export interface UnitFormatOptions<V extends ValueAs = 'number'> extends NumberFormatOptions<V> {
  /** A unit of `Intl.NumberFormat`, such as `'kilogram'` or `'mile-per-hour'`. */
  unit: string;
  /** How the unit is written. Every one of these is read. Default: `'short'`. */
  unitDisplay?: 'short' | 'narrow' | 'long';
}

export type Style = 'decimal' | 'currency' | 'percent' | 'unit';

export type AnyNumberOptions = Partial<CurrencyFormatOptions<ValueAs> & UnitFormatOptions<ValueAs>>;
