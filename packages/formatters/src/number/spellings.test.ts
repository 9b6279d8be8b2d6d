import { describe, expect, test } from 'vitest';
import { currencyFormat, numberFormat, percentFormat, unitFormat } from '../index.ts';
import { play } from '../screen.test-kit.ts';
import { flagging } from './any-number.test-kit.ts';

/** The value or the issue's code, which must be the same when the text is parsed, pasted and typed. */
function entered(format, text) {
  const outcome = ({ value, issue }) => value ?? issue.code;
  const parsed = outcome(format.parse(text));
  const pasted = play(format, '|', { paste: text });
  expect(pasted.refusals[0] ?? outcome(format.parse(pasted.draft.text))).toBe(parsed);
  expect(outcome(format.parse(play(flagging(format), '|', text).draft.text))).toBe(parsed);
  // No key on the way to a good text is objected to.
  if (typeof parsed === 'number') expect(play(format, '|', text).refusals).toEqual([]);
  return parsed;
}

const inCurrency = (locale, currency, text, expected) =>
  expect(entered(currencyFormat({ locale, currency }), text)).toBe(expected);

describe('money', () => {
  test.each([
    ['en-IN', 'INR', 'Rs 2,400', 2400],
    ['en-IN', 'INR', '500 rupees', 500],
    ['hi-IN', 'INR', 'रु. 500', 500],
    ['en-PK', 'PKR', '₨ 90', 90],
    ['en-CA', 'CAD', 'C$14.50', 14.5],
    ['en-CA', 'CAD', '$20 CDN', 20],
    ['fr-CA', 'CAD', '20 $ CA', 20],
    ['en-AU', 'AUD', 'AU$ 1,175', 1175],
    ['en-HK', 'HKD', 'HK $88', 88],
    ['en-US', 'USD', 'US $27.40', 27.4],
    ['en-US', 'USD', '40 Dollars.', 40],
    ['es-AR', 'USD', 'U$S 1.200', 1200],
    ['es-MX', 'USD', '20 dolares', 20],
    ['es-MX', 'MXN', '300 pesos', 300],
    ['pt-BR', 'BRL', '30 reais', 30],
    ['en-GB', 'GBP', '15 pounds sterling', 15],
    ['en-GB', 'GBP', 'GB£5', 5],
    ['en-US', 'USD', '5 U.S. dollars', 5],
    ['ja-JP', 'JPY', '\\1,000', 1000],
    ['ru-RU', 'RUB', '1 350 руб.', 1350],
    ['ru-RU', 'RUB', '100 рублей', 100],
    ['ru-RU', 'USD', '100 долларов', 100],
    ['uk-UA', 'UAH', '25 грн', 25],
    ['en-US', 'PLN', '20 złotych', 20],
    ['pl-PL', 'PLN', '2000 zl', 2000],
    ['cs-CZ', 'CZK', '99 Kc', 99],
    ['tr-TR', 'TRY', '10,75 TL', 10.75],
    ['de-CH', 'CHF', '20 Franken', 20],
    ['ko-KR', 'KRW', '8,500원', 8500],
    ['ja-JP', 'JPY', '980円', 980],
    ['zh-CN', 'CNY', '30元', 30],
    ['th-TH', 'THB', '50 บาท', 50],
    ['vi-VN', 'VND', '200.000đ', 200000],
    ['ar-EG', 'EGP', '644 جنيه', 644],
    ['en-AE', 'AED', '5 د.إ', 5],
    ['es-VE', 'VES', 'Bs. 1.200,50', 1200.5],
    ['es-CR', 'CRC', '¢500', 500],
    ['es-MX', 'MXN', 'Mex$5', 5],
    ['ru-RU', 'RUB', '500p', 500],
    ['te-IN', 'INR', 'రూ. 500', 500],
    ['en-US', 'XAD', 'XAD 5.25', 5.25],
  ])('a field reads its own currency: %s %s %s', inCurrency);

  test.each([
    ['en-US', 'USD', '€50', 'wrong-currency'],
    ['en-US', 'USD', '40 euros', 'wrong-currency'],
    ['en-US', 'USD', '5 C$', 'wrong-currency'],
    ['en-US', 'USD', '5 Canadian dollars', 'wrong-currency'],
    ['en-US', 'USD', 'Rs 500', 'wrong-currency'],
    ['en-US', 'USD', '20 zł', 'wrong-currency'],
    ['en-CA', 'CAD', '5 US dollars', 'wrong-currency'],
    ['de-DE', 'EUR', '500 руб.', 'wrong-currency'],
    ['ja-JP', 'JPY', '500원', 'wrong-currency'],
    ['en-US', 'USD', '5 dollars each', 'not-a-number'],
    ['fr-FR', 'EUR', '8€ TTC', 'not-a-number'],
    ['en-GB', 'GBP', 'E£5', 'wrong-currency'],
    ['fr-CA', 'CAD', '5 $ US', 'wrong-currency'],
    ['en-US', 'USD', '45k', 'not-a-number'],
    ['en-US', 'USD', 'n/a', 'not-a-number'],
    ['en-GB', 'GBP', '75p', 'not-a-number'],
    ['en-ZM', 'ZMW', '45k', 'not-a-number'],
    ['ms-BN', 'BND', '5bn', 'not-a-number'],
    ['ru-RU', 'RUB', '5 тыс. руб.', 'not-a-number'],
    ['ja-JP', 'JPY', '8万円', 'not-a-number'],
  ])('other text is never passed over: %s %s %s', inCurrency);

  test.each([
    ['es-PE', 'PEN', 'S/.180', 180],
    ['en-IN', 'INR', 'Rs.650', 650],
    ['en-IN', 'INR', 'Rs.1,250.50', 1250.5],
    ['en-IN', 'INR', '₹.500', 500],
    ['en-IN', 'INR', 'INR.500', 500],
    ['da-DK', 'DKK', 'kr.125', 125],
    ['id-ID', 'IDR', 'Rp. 75.000', 75000],
    ['en-US', 'USD', '$.50', 0.5],
    ['en-US', 'USD', 'USD .50', 0.5],
    ['it-IT', 'EUR', '€. 1.500,00', 1500],
    ['en-US', 'USD', 'USD.50', 'ambiguous'],
    ['it-IT', 'EUR', '€.150', 'ambiguous'],
    ['en-NG', 'NGN', '₦.500', 'ambiguous'],
    ['en-US', 'USD', '. 5', 'misplaced-separator'],
  ])('a full stop after a symbol: %s %s %s', inCurrency);

  test.each([
    ['de-DE', 'EUR', '85, – €', 85],
    ['de-DE', 'EUR', '1.250,--', 1250],
    ['nl-NL', 'EUR', '€ 5,=', 5],
    ['cs-CZ', 'CZK', '500 Kč,-', 500],
    ['de-CH', 'CHF', '20 Fr.-', 20],
    ['sv-SE', 'SEK', '450:-', 450],
    ['en-IN', 'INR', 'Rs.750/-', 750],
    ['en-KE', 'KES', '200/=', 200],
    ['es-CL', 'CLP', '$24.000.-', 24000],
    ['es-AR', 'ARS', '$1.250,50.-', 1250.5],
    ['de-DE', 'EUR', '12,---', 12],
    ['hu-HU', 'HUF', '500-Ft', 500],
    ['es-CO', 'COP', '$5.000-', 'ambiguous'],
    ['de-DE', 'EUR', '-12,-', -12],
    ['en-US', 'USD', '1,234.56-', -1234.56],
    ['en-US', 'USD', '500-', -500],
    ['ja-JP', 'JPY', '¥48,000-', 'ambiguous'],
    ['ko-KR', 'KRW', '5000-', 'ambiguous'],
    ['da-DK', 'DKK', '10,50 kr.-', 'ambiguous'],
    ['en-US', 'KWD', '24.000.-', 'ambiguous'],
  ])('a closing mark is no minus: %s %s %s', inCurrency);

  test.each([
    ['fr-FR', 'EUR', '8€90', 8.9],
    ['fr-FR', 'EUR', '-1 200 € 05', -1200.05],
    ['fr-FR', 'EUR', '12 euros 50', 12.5],
    ['sv-SE', 'SEK', '64:50 kr', 64.5],
    ['fr-FR', 'EUR', '8€9', 'incomplete-number'],
    ['fr-FR', 'EUR', '8€905', 'not-a-number'],
    ['fr-FR', 'EUR', '10€ 20€', 'not-a-number'],
    ['en-US', 'USD', '$10 $20', 'not-a-number'],
    ['en-US', 'USD', '2 $50', 'not-a-number'],
    ['en-US', 'USD', '1:45', 'not-a-number'],
    ['en-US', 'USD', '8€90', 'not-a-number'],
  ])('a mark in place of the decimal sign: %s %s %s', inCurrency);

  test.each([
    ['es-CO', 'COP', "$3'480.000", 3480000],
    ['es-CO', 'COP', "1.250'000.000,50", 1250000000.5],
    ['es-MX', 'MXN', "$2'150,000", 2150000],
    ['de-DE', 'EUR', '1 250.000', 1250000],
    ['de-DE', 'EUR', "1'250.50", 1250.5],
    ['en-US', 'USD', '1,234 567.00', 'misplaced-separator'],
  ])('two kinds of group sign: %s %s %s', inCurrency);

  test.each([
    ['de-CH', 'CHF', 'Fr. -.50', 'ambiguous'],
    ['de-DE', 'EUR', '–,99 €', 'ambiguous'],
    ['de-CH', 'CHF', 'Fr. -0.50', -0.5],
    ['de-CH', 'CHF', '-.00', 0],
    ['en-US', 'USD', '-.50', -0.5],
    ['en-IN', 'INR', 'Rs-500', 'ambiguous'],
    ['en-IN', 'INR', 'Rs. -500', -500],
    ['en-IN', 'INR', 'Rs,500', 'ambiguous'],
    ['fr-FR', 'EUR', '8e50', 'ambiguous'],
    ['fr-FR', 'EUR', '1e3', 1000],
    ['fr-FR', 'EUR', '1e+10', 1e10],
  ])('a local custom that could change the size or the sign: %s %s %s', (locale, currency, text, expected) => {
    const format = currencyFormat({ locale, currency });
    const { value, issue } = format.parse(text);
    expect(value ?? issue.code).toBe(expected);
    expect(format.parse(play(flagging(format), '|', text).draft.text).value).toBe(value);
  });

  test.each([
    ['en-US', 'CHF', '.50- CHF', '-CHF\u00a00.50|'],
    ['de-CH', 'CHF', '(.50)', 'CHF-0.50|'],
    ['de-DE', 'EUR', ',50-', '-0,50|\u00a0€'],
    ['en-US', 'USD', '.50-', '-$.50|'],
  ])('a pasted minus never becomes a dash that may be a zero: %s %s %s', (locale, currency, paste, screen) => {
    expect(play(currencyFormat({ locale, currency }), '|', { paste })).toMatchObject({ screen, read: -0.5 });
  });

  test('a dash that may be a zero is explained', () => {
    expect(currencyFormat({ currency: 'CHF' }).parse('Fr. -.50').issue.message).toBe(
      'This could mean 0.50 or -0.50. Enter the one that you mean',
    );
  });

  test('a dash that may be a minus is explained', () => {
    expect(currencyFormat({ currency: 'JPY' }).parse('¥48,000-').issue.message).toBe(
      'This could mean 48,000 or -48,000. Remove the dash, or put it first',
    );
  });

  test.each([
    [{ currency: 'INR', locale: 'en-IN' }, '₹\u00a0.5|'],
    [{ currency: 'LKR', currencySymbol: 'Rs' }, 'Rs\u00a0.5|'],
    [{ currency: 'CHF', currencySymbol: 'Fr.' }, 'Fr.\u00a0.5|'],
  ])('the symbol that %j adds does not take a typed decimal sign', (options, screen) => {
    expect(play(currencyFormat(options), '|', '.5')).toMatchObject({ screen, read: 0.5 });
  });
});

test.each([
  ['en-US', 'pound', '165 lbs.', 165],
  ['en-US', 'inch', '27"', 27],
  ['en-US', 'inch', "27''", 27],
  ['en-US', 'inch', '27”', 27],
  ['en-US', 'foot', '6’', 6],
  ['en-US', 'kilogram', '70 kilos', 70],
  ['en-US', 'hour', '3 hrs', 3],
  ['en-US', 'kilometer-per-hour', '90 kph', 90],
  ['en-US', 'fahrenheit', '98.6 F', 98.6],
  ['en-US', 'fahrenheit', '70 degrees F', 70],
  ['en-US', 'gigabyte', '5 gb', 5],
  ['en-US', 'gigabyte', '5 Gigabytes', 5],
  ['en-US', 'celsius', '70 deg F', 'not-a-number'],
  ['es-ES', 'celsius', '36,5 º C', 36.5],
  ['ja-JP', 'celsius', '36.5℃', 36.5],
  ['ja-JP', 'kilogram', '60㎏', 60],
  ['zh-CN', 'kilogram', '60公斤', 60],
  ['ru-RU', 'kilogram', '60 кг.', 60],
  ['en-US', 'kilogram', '500 g', 'not-a-number'],
  ['en-US', 'meter', '5 ms', 'not-a-number'],
  ['en-US', 'celsius', '98℉', 'not-a-number'],
  ['en-US', 'foot', '5\'11"', 'not-a-number'],
  ['en-US', 'megabyte', '5 Mb', 'not-a-number'],
])('a unit: %s %s %s', (locale, unit, text, expected) => {
  expect(entered(unitFormat({ locale, unit }), text)).toBe(expected);
});

test('a unit comes before an abbreviation with the same letter', () => {
  const metres = unitFormat({ unit: 'meter', unitDisplay: 'long', abbreviations: true });
  expect([entered(metres, '5m'), entered(metres, '5k')]).toEqual([5, 5000]);
});

test.each([
  ['en-US', '7 per cent'],
  ['en-US', '7 pct'],
  ['de-DE', '7 Prozent'],
])('a percentage in %s: %s', (locale, text) => expect(entered(percentFormat({ locale }), text)).toBe(0.07));

test.each(['3/4', '2x6', '1:45', '10-20', '--5', '1 1/2'])('%s is not a number', (text) => {
  expect(entered(numberFormat(), text)).toBe('not-a-number');
});

test('the start of a word for the currency is incomplete', () => {
  const { parse } = currencyFormat({ currency: 'USD' });
  expect(['5 dol', 'U', '5/', '5 dox'].map((text) => parse(text).status)).toEqual([
    'incomplete',
    'incomplete',
    'incomplete',
    'invalid',
  ]);
});

test.each([
  [currencyFormat({ locale: 'de', currency: 'USD' }), '5 US-'],
  [currencyFormat({ locale: 'de', currency: 'USD', currencyDisplay: 'name' }), '5,00 US-'],
  [unitFormat({ locale: 'hu', unit: 'celsius', unitDisplay: 'long' }), '5 Celsius-'],
])('%#: the hyphen of a name that is cut short is no minus', (format, text) => {
  expect(format.parse(text).status).toBe('incomplete');
});

test('a dash may stand for no whole euros, whichever decimal sign follows it', () => {
  expect(entered(currencyFormat({ locale: 'de-DE', currency: 'EUR' }), '-٫05 €')).toBe('ambiguous');
});

test('a dash after a whole name is a minus', () => {
  const { parse } = currencyFormat({ locale: 'de', currency: 'USD' });
  expect(['5 USD-', '5 US-Dollar-'].map((text) => parse(text).value)).toEqual([-5, -5]);
});

test.each([
  ['meter', '(5m)'],
  ['meter', '5m-'],
  ['inch', "5''-"],
  ['foot', "(5')"],
])('a sign after the unit leaves it the unit: %s, %s', (unit, text) => {
  expect(unitFormat({ unit, unitDisplay: 'long', abbreviations: true }).parse(text).value).toBe(-5);
});

test('the start of the unit is no abbreviation', () => {
  const kilos = unitFormat({ unit: 'kilogram', abbreviations: true });
  const read = ['1,000 k', '1,000k', '5 m', '5 k kg'].map((text) => entered(kilos, text));
  expect(read).toEqual(['incomplete-number', 1e6, 5e6, 5000]);
  expect(entered(currencyFormat({ locale: 'sv', currency: 'SEK', abbreviations: true }), '12 k')).toBe(
    'incomplete-number',
  );
});
