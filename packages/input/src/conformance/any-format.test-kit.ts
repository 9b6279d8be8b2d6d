import { passesLuhn, passesMod97 } from '@fieldwright/formatters/internal';
import fc from 'fast-check';
import {
  anyLocale,
  anyNumber,
  DIGIT_OPTIONS,
  LOOK_OPTIONS,
  makeNumber,
  someOf,
  textOf,
} from '../../../formatters/src/number/any-number.test-kit.ts';
import { SAMPLES } from './built-in-formats.test-kit.ts';

const digits = (length) => fc.string({ unit: fc.constantFrom(...'0123456789'), minLength: length, maxLength: length });
const some = (value) => fc.array(value, { minLength: 1, maxLength: 3 });
const localized = (options) => fc.tuple(anyLocale, someOf(options)).map(([locale, more]) => ({ locale, ...more }));
const pad = (number) => String(number).padStart(2, '0');

const NUMBER_OPTIONS = {
  ...DIGIT_OPTIONS,
  ...LOOK_OPTIONS,
  valueAs: ['decimal', 'minorUnits'],
  entry: ['centsFirst'],
  min: [0, -500, '-0.5'],
  max: [0, 5000, '99999.99'],
  outOfRange: ['clamp'],
  step: [0.1, 25],
  maximumIntegerDigits: [5, 9],
  clearWhenZero: [true],
};

/** Plain digits with an exponent read the same in every locale. */
const numbers = fc
  .tuple(anyNumber(NUMBER_OPTIONS), some(fc.tuple(fc.integer(), fc.nat(7))))
  .map(([made, amounts]) => {
    const { parse } = makeNumber(made);
    const results = [...amounts.map(([units, places]) => `${units}e-${places}`), '0'].map((text) => parse(text));
    return [...made, results.filter(({ status }) => status === 'valid').map(({ value }) => value)];
  })
  .filter(([, , values]) => values.length);

const day = fc
  .date({ min: new Date('1950-01-01'), max: new Date('2150-12-31'), noInvalidDate: true })
  .map((date) => date.toISOString().slice(0, 10));

const times = fc
  .tuple(
    localized({ hour12: [true, false], seconds: [true], step: [5, 15], numberingSystem: ['latn', 'arab'] }),
    some(fc.tuple(fc.nat(23), fc.nat(59), fc.nat(59))),
  )
  .map(([options, all]) => [
    'timeFormat',
    options,
    all.map((parts) =>
      parts
        .slice(0, options.seconds ? 3 : 2)
        .map(pad)
        .join(':'),
    ),
  ]);

const CONTENT = { '#': '0172', A: 'AKZ', '*': 'A1Z0' };
const patterns = fc
  .tuple(textOf('###AA*-- /(.1', 12), someOf({ case: ['upper'] }, 2), some(fc.nat()))
  .filter(([pattern]) => /[#A*]/.test(pattern))
  .map(([pattern, options, picks]) => {
    const slots = pattern.match(/[#A*]/g).map((token) => CONTENT[token]);
    const values = picks.map((pick) => slots.map((slot, place) => slot[(pick >> (2 * place)) % slot.length]).join(''));
    return ['patternFormat', { pattern, ...options }, values];
  });

const card = fc
  .oneof(
    ...[
      ['4', 16],
      ['4', 19],
      ['51', 16],
      ['37', 15],
      ['6011', 16],
    ].map(([head, length]) => digits(length - head.length - 1).map((rest) => head + rest)),
  )
  .map((body) => [...'0123456789'].map((check) => body + check).find(passesLuhn));

const iban = fc
  .oneof(
    fc.tuple(fc.constant('DE'), digits(18)),
    fc.tuple(fc.constant('BE'), digits(12)),
    fc.tuple(
      fc.constant('NL'),
      digits(10).map((rest) => `ABNA${rest}`),
    ),
  )
  .map(([country, account]) =>
    Array.from({ length: 97 }, (_, check) => country + pad(check + 2) + account).find(passesMod97),
  );

const phone = fc
  .tuple(
    fc.constantFrom('+1212555', '+44207946', '+3363998', '+4930901', '+39021234', '+8135555', '+91987654'),
    digits(4),
  )
  .map((parts) => parts.join(''));

const LABELS = ['Niger', 'Nigeria', 'Åland', 'Côte d’Ivoire', '1', '10', 'New York', 'İzmir', '東京', 'a (b)'];
const choices = fc.shuffledSubarray(LABELS, { minLength: 1 }).map((list) => ['choiceFormat', { choices: list }, list]);

const made = (name, options, value) => fc.tuple(fc.constant(name), options, some(value));

const VARIED = {
  number: numbers,
  text: made(
    'textFormat',
    someOf({ case: ['upper', 'lower'], maxLength: [6, 20], locale: ['tr'] }, 2),
    textOf('12 .東😀', 6),
  ),
  pattern: patterns,
  date: made(
    'dateFormat',
    localized({
      min: ['1950-01-01'],
      max: ['2150-12-31'],
      twoDigitYearStart: [false, 1950],
      numberingSystem: ['latn', 'arab'],
    }),
    day,
  ),
  time: times,
  hexColor: made(
    'hexColorFormat',
    someOf({ alpha: [true] }, 2),
    fc.nat(0xffffff).map((rgb) => `#${rgb.toString(16).padStart(6, '0')}`),
  ),
  cardNumber: made('cardNumberFormat', fc.constant({}), card),
  cardExpiry: made(
    'cardExpiryFormat',
    fc.constant({ min: '2030-01' }),
    fc.tuple(fc.nat(9), fc.nat(11)).map(([year, month]) => `203${year}-${pad(month + 1)}`),
  ),
  cardCvc: made('cardCvcFormat', someOf({ brand: ['visa'] }, 2), digits(3)),
  iban: made('ibanFormat', fc.constant({}), iban),
  phone: made('phoneFormat', someOf({ country: ['US', 'GB', 'FR', 'DE', 'IT', 'JP', 'IN', 'BR', 'AR'] }, 1), phone),
  choice: choices,
};

/** For each kind of format, samples like the fixed ones, and those too: a factory's name, options, and values. */
export const ANY_SAMPLES = Object.entries(VARIED).map(([kind, varied]) => {
  const fixed = SAMPLES.filter(([name]) => name.replace(/^(currency|percent|unit)/, 'number') === `${kind}Format`);
  return [kind, fc.oneof(fc.constantFrom(...fixed), { arbitrary: varied, weight: 3 })];
});
