import fc from 'fast-check';
import { ROUNDING_MODES } from '../decimal/round.ts';
import * as formats from './number-format.ts';

/** Between them these have every kind of sign, digit, grouping and direction. */
export const anyLocale = fc.constantFrom(
  ...`en-US de-DE fr-FR de-CH en-IN ar-EG es-ES sv-SE he nl de-AT en-DE pt-PT pt-CV fa bn ja ko hu fi tr th my ur da
  zh-TW en-GB ru fr-CA ccp`.split(/\s+/),
);

/** Each option is there one time in `odds`. */
export const someOf = (options: Record<string, unknown[]>, odds = 4) =>
  fc
    .record(
      Object.fromEntries(
        Object.entries(options).map(([name, values]) => [
          name,
          fc.oneof({ arbitrary: fc.constant(undefined), weight: odds - 1 }, fc.constantFrom(...values)),
        ]),
      ),
    )
    .map((all) => Object.fromEntries(Object.entries(all).filter(([, value]) => value !== undefined)));

export const textOf = (characters: Iterable<string>, maxLength: number) =>
  fc.string({ unit: fc.constantFrom(...characters), minLength: 1, maxLength, size: 'max' });

const STYLES = {
  numberFormat: fc.constant({}),
  percentFormat: fc.constant({}),
  currencyFormat: fc
    .tuple(
      fc.constantFrom('USD', 'EUR', 'JPY', 'KWD', 'CHF', 'DKK', 'INR', 'CVE'),
      someOf({
        currencyDisplay: ['narrowSymbol', 'code', 'name'],
        currencySign: ['accounting'],
        currencySymbol: ['', 'Fr.', '¤'],
      }),
    )
    .map(([currency, more]) => ({ currency, ...more })),
  unitFormat: fc.record({
    unit: fc.constantFrom('kilogram', 'meter', 'inch', 'day', 'megabyte', 'celsius', 'mile-per-hour'),
    unitDisplay: fc.constantFrom('short', 'narrow', 'long'),
  }),
};

export const DIGIT_OPTIONS = {
  maximumFractionDigits: [0, 1, 2, 3, 6],
  minimumFractionDigits: [0, 1, 3],
  roundingMode: [...ROUNDING_MODES],
  numberingSystem: ['latn', 'arab', 'deva'],
  useGrouping: [false, 'always', 'min2'],
};

export const LOOK_OPTIONS = {
  decimalSeparator: ['.', ',', '·'],
  groupSeparator: ['.', ',', ' ', "'", '_', ''],
  groupSize: [2, 3, 4],
  secondaryGroupSize: [2, 3],
  alwaysShowDecimal: [true],
  zeroText: ['nil'],
  abbreviations: [true],
};

export const makeNumber = ([name, options]) => formats[name](options);

/** A number format, as its factory's name and options: any style and locale, with some of `options` and all of `fixed`. */
export const anyNumber = (options: Record<string, unknown[]>, fixed = {}) =>
  fc
    .oneof(
      ...Object.entries(STYLES).map(([name, style]) =>
        fc.tuple(fc.constant(name), anyLocale, style, someOf(options, 6)),
      ),
    )
    .map(([name, locale, style, more]) => [name, { locale, ...style, ...more, ...fixed }])
    .filter((made) => {
      try {
        return !!makeNumber(made);
      } catch (error) {
        // Options that contradict each other are turned down by name.
        if (/^Fieldwright: .*"\w+"/.test(error.message)) return false;
        throw error;
      }
    });

/** The format as a field uses it under `invalidKeys: 'flag'`: a key that it cannot use goes in as typed. */
export const flagging = (format) => ({
  ...format,
  edit(draft, change) {
    const next = format.edit(draft, change);
    return next.flagged ?? next;
  },
});
