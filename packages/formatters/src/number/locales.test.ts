import { expect, test } from 'vitest';
import { currencyFormat, numberFormat, percentFormat, unitFormat } from '../index.ts';
import { allLocales, outcomeOf } from '../screen.test-kit.ts';

const locales = allLocales();
const amounts = (places) => [
  ...[0, 1, 2, -1, 1000, -1234, 12345678],
  ...[1_907_245_313, -860_115_042, 100_005, -21].map((units) => Number(`${units}e-${places}`)),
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
