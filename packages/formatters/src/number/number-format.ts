import { toDecimal } from '../decimal/decimal.ts';
import { round } from '../decimal/round.ts';
import type { BoundedFormat, EditableFormat, InputHints } from '../format/format.ts';
import { currencySpellings } from './currency-spellings.ts';
import { editNumber, stepNumber } from './edit.ts';
import type {
  AnyNumberOptions,
  CurrencyFormatOptions,
  NumberFormatOptions,
  NumberValue,
  Style,
  UnitFormatOptions,
  ValueAs,
} from './options.ts';
import type { FindSpellings } from './own-text.ts';
import { readDecimal, readValue } from './read.ts';
import { settingsOf, type Settings } from './settings.ts';
import { percentSpellings, unitSpellings } from './unit-spellings.ts';
import { restText } from './write.ts';

/** A plain number. It keeps every digit typed unless `maximumFractionDigits` says otherwise. */
export function numberFormat<V extends ValueAs = 'number'>(
  options: NumberFormatOptions<V> = {},
): EditableFormat<NumberValue<V>> {
  return create('decimal', options);
}

/** An amount of money. The number of decimal places comes from ISO 4217: two for USD, none for JPY. */
export function currencyFormat<V extends ValueAs = 'number'>(
  options: CurrencyFormatOptions<V>,
): EditableFormat<NumberValue<V>> {
  return create('currency', options, currencySpellings);
}

/** A percentage. The value is a fraction: `7%` gives 0.07. */
export function percentFormat<V extends ValueAs = 'number'>(
  options: NumberFormatOptions<V> = {},
): EditableFormat<NumberValue<V>> {
  return create('percent', options, percentSpellings);
}

/** A measure in one unit. Another unit is refused, never converted. */
export function unitFormat<V extends ValueAs = 'number'>(
  options: UnitFormatOptions<V>,
): EditableFormat<NumberValue<V>> {
  return create('unit', options, unitSpellings);
}

function create<T>(style: Style, options: AnyNumberOptions, findSpellings?: FindSpellings): EditableFormat<T> {
  const settings = settingsOf(style, { ...options }, findSpellings);
  const { zeroText, clearWhenZero, roundingMode, outOfRange } = options;

  function write(value: unknown, editing: boolean): string {
    const exact = toDecimal(value, settings.scale);
    if (!exact) return '';
    const shown = round(exact, settings.maxFraction, roundingMode);
    const zero = shown === '0' && !editing ? (clearWhenZero ? '' : zeroText) : undefined;
    return zero ?? restText(shown, settings, editing);
  }

  const format: BoundedFormat<number | string> = {
    format: (value) => write(value, false),
    editText: (value) => write(value, true),
    parse: (text) => readValue(text, settings, outOfRange === 'clamp'),
    parseDraft: (text) => readValue(text, settings, false),
    meaningOf(text) {
      const read = readDecimal(text, settings);
      return read.status === 'valid' ? read.value : null;
    },
    edit: (draft, change) => editNumber(draft, change, settings),
    step: (draft, direction, large) => stepNumber(draft, direction, large, settings),
    equals: (a, b) => a === b || ((typeof a === 'string' || typeof b === 'string') && toDecimal(a) === toDecimal(b)),
    plainText: (value) => (typeof value === 'string' ? value : (toDecimal(value) ?? '')),
    hints: { inputMode: keypadFor(settings), autoComplete: 'off', spellCheck: false, dir: settings.dir },
  };
  return format as EditableFormat<unknown> as EditableFormat<T>;
}

/** The number pads of iOS have neither a minus nor letters. */
function keypadFor({ min, maxFraction, onlyNegative, centsFirst, options }: Settings): InputHints['inputMode'] {
  const needsMinus = (!min || min[0] === '-') && !onlyNegative;
  if (needsMinus || options.abbreviations) return 'text';
  return maxFraction && !centsFirst ? 'decimal' : 'numeric';
}
