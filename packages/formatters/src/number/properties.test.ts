import fc from 'fast-check';
import { expect, test } from 'vitest';
import { currencyFormat, numberFormat, percentFormat, unitFormat } from '../index.ts';
import { allLocales, outcomeOf, play } from '../screen.test-kit.ts';

const seed = 20261221;
const locales = allLocales();
const amounts = (places) => [
  ...[0, 1, 2, -1, 1000, -1234, 12345678],
  ...fc.sample(fc.integer({ min: -2e9, max: 2e9 }), { seed, numRuns: 4 }).map((units) => Number(`${units}e-${places}`)),
];

function misreadings(format, intl, values) {
  return values.flatMap((value) =>
    [intl.format(value), format.format(value), format.editText(value)]
      // Where Intl spells "one day" out, it drops the minus: no reader could tell.
      .filter((text) => value >= 0 || text !== intl.format(-value))
      // Node's ICU has a bug in en-BE and its kin that puts the currency's name among the digits.
      .filter((text) => !/\.00 Kuwaiti dinars0$/.test(text) || text !== intl.format(value))
      .filter((text) => outcomeOf(format, text) !== value)
      .map((text) => `${intl.resolvedOptions().locale} ${text}: ${outcomeOf(format, text)}, not ${value}`),
  );
}

test.each([
  ['JPY', 0],
  ['USD', 2],
  ['EUR', 2],
  ['KWD', 3],
])('%s is read back in every locale and display', (currency, places) => {
  const displays = [
    {},
    { currencyDisplay: 'code' },
    { currencyDisplay: 'name' },
    { currencyDisplay: 'narrowSymbol', currencySign: 'accounting' },
  ];
  const found = locales.flatMap((locale) =>
    displays.flatMap((display) => {
      const intl = new Intl.NumberFormat(locale, { style: 'currency', currency, ...display });
      return misreadings(currencyFormat({ locale, currency, ...display }), intl, amounts(places));
    }),
  );
  expect(found).toEqual([]);
});

test('numbers, percentages and units are read back in every locale', () => {
  const found = locales.flatMap((locale) => {
    const intl = (options) => new Intl.NumberFormat(locale, { maximumFractionDigits: 9, ...options });
    const day = { unit: 'day', unitDisplay: 'long' };
    return [
      ...misreadings(numberFormat({ locale }), intl({}), amounts(3)),
      ...misreadings(percentFormat({ locale }), intl({ style: 'percent' }), amounts(5)),
      ...misreadings(unitFormat({ locale, ...day }), intl({ style: 'unit', ...day }), amounts(1)),
    ];
  });
  expect(found).toEqual([]);
});

const anyFormat = fc
  .tuple(
    fc.constantFrom('en-US', 'de-DE', 'fr-FR', 'de-CH', 'en-IN', 'ar-EG', 'es-ES', 'sv-SE', 'he', 'nl', 'de-AT'),
    fc.constantFrom('USD', 'JPY', 'KWD', undefined),
  )
  .map(([locale, currency]) => ({ locale, currency }));
const make = (options) => (options.currency ? currencyFormat(options) : numberFormat(options));
const keys = (characters, maxLength) => fc.string({ unit: fc.constantFrom(...characters), minLength: 1, maxLength });

test('keying in a number gives what pasting it gives, or a refusal', () => {
  const text = fc
    .tuple(fc.constantFrom('', '', '-'), keys("0123456789012345..,,' ", 11))
    .map((parts) => parts.join(''));
  fc.assert(
    fc.property(anyFormat, text, (options, text) => {
      const format = make(options);
      const [keyed, pasted] = [play(format, '|', text), play(format, '|', { paste: text })];
      if (typeof keyed.read === 'number' && !keyed.refusals.length) expect(keyed.read).toBe(pasted.read);
      if (typeof pasted.read === 'number') expect(pasted.read).toBe(outcomeOf(format, text));
    }),
    { seed, numRuns: 20_000 },
  );
});

test('after any edits the caret is in range', () => {
  const action = fc.oneof(
    keys("0159.,-' e(", 3),
    fc.constantFrom('Backspace', 'Delete', 'NumpadDecimal', 'ArrowUp'),
    fc.record({ paste: keys('0159.,-$', 6) }),
  );
  const step = fc.tuple(action, fc.nat(), fc.nat(2));
  fc.assert(
    fc.property(
      anyFormat,
      fc.constantFrom('natural', 'centsFirst'),
      fc.array(step, { maxLength: 12 }),
      (options, entry, steps) => {
        const format = make({ ...options, entry });
        let draft = { text: '', start: 0, end: 0 };
        for (const [action, place, length] of steps) {
          const start = place % (draft.text.length + 1);
          ({ draft } = play(format, { ...draft, start, end: Math.min(start + length, draft.text.length) }, action));
          expect(0 <= draft.start && draft.start <= draft.end && draft.end <= draft.text.length).toBe(true);
        }
      },
    ),
    { seed, numRuns: 2000 },
  );
});

test('no text makes parse throw', () => {
  fc.assert(
    fc.property(anyFormat, fc.oneof(fc.string({ unit: 'binary' }), keys('019.,-+()eE$ ٫٬\t', 20)), (options, text) => {
      expect(make(options).parse(text).status).toMatch(/^(valid|empty|incomplete|invalid)$/);
    }),
    { seed, numRuns: 3000 },
  );
});
