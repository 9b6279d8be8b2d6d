import { add, compareDecimals, toDecimal, type Decimal } from '../decimal/decimal.ts';
import { round, ROUNDING_MODES } from '../decimal/round.ts';
import { checkChoice, checkCount, checkOption } from '../format/check-option.ts';
import { normalize } from '../text/normalize.ts';
import { currencyDigits } from './currencies.ts';
import { lookOf, type Look } from './look.ts';
import type { AnyNumberOptions, Style } from './options.ts';
import type { FindSpellings } from './own-text.ts';

/** A number format's options, checked and merged with its locale's look. Numbers are as shown: 7 for 7%. */
export interface Settings extends Look {
  style: Style;
  options: AnyNumberOptions;
  /** The code in capitals, or `''` for a number that is not money. */
  currency: string;
  /** Digits enter from the right. A whole-number field has no use for that. */
  centsFirst: boolean;
  /** No positive value is allowed, so the field adds the minus itself. */
  onlyNegative: boolean;
  /** The decimal and group signs as they stand in normalized text. */
  decimalKey: string;
  groupKey: string;
  minFraction: number;
  maxFraction: number;
  /** The power of ten that turns a value into the number shown. */
  scale: number;
  min?: Decimal;
  max?: Decimal;
  step: Decimal;
  largeStep: Decimal;
}

export function settingsOf(style: Style, options: AnyNumberOptions, findSpellings?: FindSpellings): Settings {
  checkShapes(options);
  const { minimumFractionDigits, maximumFractionDigits, groupSize, secondaryGroupSize, useGrouping } = options;
  const currency = style === 'currency' ? `${options.currency}`.toUpperCase() : '';
  const minor = currency ? currencyDigits(currency) : undefined;
  const centsFirst = options.entry === 'centsFirst';
  const least = minimumFractionDigits ?? Math.min(minor ?? 0, maximumFractionDigits ?? Infinity);
  const maxFraction = maximumFractionDigits ?? Math.max(minor ?? (centsFirst ? least || 2 : Infinity), least);
  checkOption(least <= maxFraction, 'minimumFractionDigits', 'not be above maximumFractionDigits');
  // `centsFirst` shows every fraction place, or the next digit would land in the wrong one.
  const minFraction = centsFirst ? maxFraction : least;

  let scale = style === 'percent' ? 2 : 0;
  if (options.valueAs === 'minorUnits') {
    checkOption(minor !== undefined, 'valueAs', 'not be minorUnits without a currency');
    checkOption(maxFraction <= minor, 'maximumFractionDigits', `be at most ${minor} to hold whole minor units`);
    scale = -minor;
  }

  function shown(name: 'min' | 'max' | 'step' | 'largeStep'): Decimal | undefined {
    const value = options[name];
    if (value == null || value === (name === 'min' ? -Infinity : name === 'max' && Infinity)) return undefined;
    const decimal = toDecimal(value, scale);
    checkOption(decimal, name, 'be a number');
    if (name === 'min' || name === 'max') return decimal;
    checkOption(compareDecimals(decimal, '0') > 0, name, 'be above 0');
    return round(decimal, maxFraction, 'expand');
  }
  const [min, max, step = '1'] = [shown('min'), shown('max'), shown('step')];
  checkOption(!min || !max || compareDecimals(min, max) <= 0, 'min', 'not be above max');
  // A bound finer than the field can write moves inwards, to a number that it can.
  const lowest = min && round(min, maxFraction, 'ceil');
  const highest = max && round(max, maxFraction, 'floor');

  const look = lookOf(style, options, Math.min(minFraction, 20), findSpellings);
  // One sign overridden with the locale's other sign swaps the two.
  const decimal =
    options.decimalSeparator ?? (options.groupSeparator === look.decimal ? other(look.decimal) : look.decimal);
  const group = options.groupSeparator ?? (decimal === look.group ? other(decimal) : look.group);
  const [decimalKey, groupKey] = [normalize(decimal), normalize(group)];
  checkOption(decimalKey !== groupKey, 'groupSeparator', 'differ from decimalSeparator');

  return {
    ...look,
    style,
    options,
    currency,
    centsFirst: centsFirst && maxFraction > 0,
    onlyNegative: !!highest && compareDecimals(highest, '0') <= 0,
    decimal,
    group,
    decimalKey,
    groupKey,
    groupSizes: [groupSize ?? look.groupSizes[0], secondaryGroupSize ?? groupSize ?? look.groupSizes[1]],
    minimumGrouping:
      useGrouping === false
        ? Infinity
        : useGrouping === 'min2'
          ? 2
          : (useGrouping ?? 'auto') === 'auto'
            ? look.minimumGrouping
            : 1,
    minFraction,
    maxFraction,
    scale,
    min: lowest,
    max: highest,
    step,
    largeStep: shown('largeStep') ?? add('0', step, 10),
  };
}

export function clamp(decimal: Decimal, { min, max }: Settings): Decimal {
  if (min && compareDecimals(decimal, min) < 0) return min;
  return max && compareDecimals(decimal, max) > 0 ? max : decimal;
}

const other = (sign: string) => (sign === '.' ? ',' : '.');

function checkShapes(options: AnyNumberOptions): void {
  checkChoice(options.valueAs, 'valueAs', ['number', 'decimal', 'minorUnits']);
  checkChoice(options.outOfRange, 'outOfRange', ['error', 'clamp']);
  checkChoice(options.entry, 'entry', ['natural', 'centsFirst']);
  checkChoice(options.roundingMode, 'roundingMode', ROUNDING_MODES);
  checkCount(options.minimumFractionDigits, 'minimumFractionDigits', 0, 20);
  checkCount(options.maximumFractionDigits, 'maximumFractionDigits', 0, 100);
  for (const name of ['groupSize', 'secondaryGroupSize', 'maximumIntegerDigits'] as const) {
    checkCount(options[name], name, 1);
  }
  for (const name of ['decimalSeparator', 'groupSeparator'] as const) {
    const sign = options[name];
    const ok = sign === undefined || /^[^\d+()e-]$/i.test(normalize(sign)) || (name === 'groupSeparator' && !sign);
    checkOption(ok, name, 'be one character that is neither a digit nor a sign');
  }
}
