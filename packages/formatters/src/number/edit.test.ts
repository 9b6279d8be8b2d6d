import { describe, expect, test } from 'vitest';
import { currencyFormat, numberFormat, percentFormat, unitFormat } from '../index.ts';
import { play } from '../screen.test-kit.ts';
import { flagging } from './any-number.test-kit.ts';

const formats = {
  plain: numberFormat(),
  german: numberFormat({ locale: 'de-DE' }),
  whole: numberFormat({ maximumFractionDigits: 0 }),
  usd: currencyFormat({ currency: 'USD' }),
  eur: currencyFormat({ currency: 'EUR', locale: 'de-DE' }),
  till: currencyFormat({ currency: 'USD', entry: 'centsFirst' }),
  debt: numberFormat({ max: 0 }),
  short: numberFormat({ abbreviations: true }),
  percent: percentFormat(),
  fourDigits: numberFormat({ maximumIntegerDigits: 4 }),
};

test.each([
  ['plain', '|', '1234567', '1,234,567|'],
  ['plain', '1,|234', 'Backspace', '|234'],
  ['plain', '1|,234', 'Delete', '1|34'],
  ['plain', '1|,000,000', 'Backspace', '|000000'],
  ['plain', '12|.5', '.', '12.|5'],
  ['plain', '|12', '-', '-|12'],
  ['plain', '-|12', '-', '|12'],
  ['plain', '|', '123,45', '123,45|'],
  ['plain', '|', '1234,5', '1,234.5|'],
  ['plain', '|', '1.234,56', '1,234.56|'],
  ['plain', '1|5', { paste: '00' }, '1,00|5'],
  ['plain', '1,2[34,5]67', '0', '12,0|67'],
  ['german', '12|', 'NumpadDecimal', '12,|'],
  ['german', '|', '3.14159', '3,14159|'],
  ['plain', '|', '100.\u200e000.000', '100,000,000|'],
  ['whole', '|', '9.5', '9.5|'],
  ['usd', '|$12.00', '9', '$9|12.00'],
  ['usd', '$1.|50', '2', '$1.2|5'],
  ['usd', '$1.|55', '2', '$1.2|5'],
  ['usd', '$5|', 'Backspace', '|'],
  ['eur', '12\u00a0€|', '3', '123|\u00a0€'],
  ['eur', '12,34\u00a0€|', 'Backspace', '12,3|\u00a0€'],
  ['till', '|', '-3456', '-$34.56|'],
  ['till', '|', '12.5', '$12.5|0'],
  ['till', '$34.56|', 'Backspace', '$3.45|'],
  ['till', '|', { paste: '12' }, '$12.00|'],
  ['debt', '|', '5', '-5|'],
  ['percent', '|', '7.5', '7.5|%'],
  ['usd', '$9.50|', 'ArrowUp', '$10.50|'],
])('%s: %s, then %j, is %s', (name, from, action, to) => {
  expect(play(formats[name], from, action).screen).toBe(to);
});

describe('a refusal leaves the text alone and names its cause', () => {
  test.each([
    ['usd', '$1234.56|', '7', 'too-many-decimals'],
    ['usd', '$1|', 'x', 'not-allowed'],
    ['usd', '$1|', '€', 'wrong-currency'],
    ['till', '$0.01|', 'x', 'not-allowed'],
    ['fourDigits', '1,234|', '5', 'too-many-digits'],
    ['usd', '[$1]', { paste: '12abc' }, 'not-a-number'],
    ['eur', '|', { paste: '1,234' }, 'ambiguous'],
    ['plain', '1.5|', { paste: '2.5' }, 'misplaced-separator'],
    ['plain', '|', { paste: '1'.repeat(1001) }, 'too-long'],
  ])('%s: %s, then %j, is %s', (name, from, action, code) => {
    expect(play(formats[name], from, action)).toMatchObject({ screen: from, refusals: [code] });
  });
});

test('where unusable keys are refused, a separator or a digit after a sign still goes in', () => {
  expect(play(formats.plain, '|', '10-2')).toMatchObject({ screen: '10-2|', refusals: [] });
  expect(play(formats.plain, '|', '1.2.3')).toMatchObject({ screen: '1.2.3|', refusals: [] });
});

describe('a key that the format cannot use goes in as typed', () => {
  test.each([
    ['usd', '$1|', ['x'], '$1x|', 'invalid: not-a-number'],
    ['usd', '$1|', ['€'], '$1€|', 'invalid: wrong-currency'],
    ['usd', '|', ['€50'], '€50|', 'invalid: wrong-currency'],
    ['usd', '$1,2|34.50', ['x'], '$12x|34.50', 'invalid: not-a-number'],
    ['usd', '$1,2|34.50', ['x', 'Backspace'], '$1,2|34.50', 1234.5],
    ['usd', '$12|x34.50', ['Delete'], '$1,2|34.50', 1234.5],
    ['usd', '$1x|', [{ paste: '25' }], '$1x25|', 'invalid: not-a-number'],
    ['eur', '1.234|\u00a0€', ['x'], '1234x|', 'invalid: not-a-number'],
    ['eur', '1.234|\u00a0€', ['x', 'Backspace', '5'], '12.345|\u00a0€', 12345],
    ['plain', '|', ['1,2x', 'Backspace', '34'], '1,234|', 1234],
    ['fourDigits', '1,234|', ['5'], '12,345|', 'invalid: too-many-digits'],
    ['till', '|', ['123x4'], '$1.23x4|', 'invalid: not-a-number'],
    ['till', '|', ['123x', 'Backspace', '4'], '$12.34|', 12.34],
    ['till', '$1.23x|4', ['Backspace'], '$12.3|4', 12.34],
    ['till', '|', ['USD 1234'], '$12.34|', 12.34],
    ['debt', '|', ['(5)'], '(5)|', -5],
  ])('%s: %s, then %j, is %s', (name, from, actions, screen, read) => {
    expect(play(flagging(formats[name]), from, ...actions)).toMatchObject({ screen, read, refusals: [] });
  });

  test('but a digit past the last fraction place stays out', () => {
    expect(play(flagging(formats.usd), '$1,234.56|', '7')).toMatchObject({
      screen: '$1,234.56|',
      refusals: ['too-many-decimals'],
    });
  });
});

test.each([
  ['plain', '1[,234]', ['Backspace', { paste: ',234' }], '1,234|'],
  ['plain', '1,234|', [{ paste: ',567' }], '1,234,567|'],
  ['plain', '12,3|67', [{ paste: '4,5' }], '1,234,5|67'],
  ['plain', '12|', [{ paste: ',5' }], '12.5|'],
  ['plain', '|', ['1,', { paste: '234' }], '1,234|'],
  ['german', '5|', [{ paste: '.000' }], '5.000|'],
  ['usd', '$|234.00', [{ paste: '$1,' }], '$1|,234.00'],
  ['usd', '$1.|50', [{ paste: '7' }], '$1.7|5'],
  ['usd', '-$|', [{ paste: '-5' }], '-$5|'],
])('a paste is read with what stands around it. %s: %s, then %j, is %s', (name, from, actions, screen) => {
  expect(play(formats[name], from, ...actions).screen).toBe(screen);
});

test('any edit but an appended key settles a typed separator as it reads', () => {
  expect(play(formats.plain, '|', '1,000', 'Backspace').read).toBe(100);
  expect(play(formats.plain, '|', '123,45', 'Backspace').screen).toBe('123.4|');
});

test('an abbreviation can be typed', () => {
  expect(play(formats.short, '|', '1.5k').read).toBe(1500);
});

test('a unit that starts like an abbreviation can be typed', () => {
  const speed = unitFormat({ unit: 'mile-per-hour', abbreviations: true });
  expect(play(speed, '|', '1 mph')).toMatchObject({ read: 1, refusals: [] });
});

test.each([
  [{ unit: 'kilogram', unitDisplay: 'narrow' }, '5kg', 5],
  [{ unit: 'kilogram', unitDisplay: 'narrow' }, '5e2', 500],
  [{ unit: 'meter' }, '103 m ', 103],
  [{ unit: 'meter' }, '1,23 m', 1.23],
])('the unit of %j is not read with the letters of %s', (options, keys, value) => {
  expect(play(unitFormat({ ...options, abbreviations: true }), '|', keys).read).toBe(value);
});

test('a currency code that holds an abbreviation can be typed', () => {
  const kroner = currencyFormat({ locale: 'fi', currency: 'DKK', abbreviations: true });
  expect(play(kroner, '|', '1.00 DKK')).toMatchObject({ read: 1, refusals: [] });
});

test.each([
  [currencyFormat({ locale: 'de', currency: 'USD' }), '5 US-Dollar', 5],
  [currencyFormat({ locale: 'de', currency: 'USD' }), '5 USD', 5],
  [unitFormat({ locale: 'hu', unit: 'celsius', unitDisplay: 'long' }), '1 Celsius-fok', 1],
  [unitFormat({ unit: 'inch', unitDisplay: 'narrow' }), '1.5″', 1.5],
  [unitFormat({ unit: 'degree', unitDisplay: 'narrow' }), '1.5°', 1.5],
  [unitFormat({ unit: 'foot', unitDisplay: 'narrow' }), '1.5′', 1.5],
  [unitFormat({ locale: 'ja', unit: 'yard' }), '5 ヤード', 5],
  [numberFormat({ locale: 'de' }), '100.\u200e000.000', 100_000_000],
])('%#: own text and invisible marks can be typed, and change no value', (format, keys, read) => {
  expect(play(format, '|', keys)).toMatchObject({ read, refusals: [] });
});

test('a small groupSize does not settle a separator that looks like a thousand', () => {
  const pairs = numberFormat({ groupSize: 2, maximumFractionDigits: 2 });
  expect(play(pairs, '|', '700.00').screen).toBe('7,00.00|');
  expect(play(pairs, '|', '700.000')).toMatchObject({ screen: '700.000|', read: 'invalid: ambiguous' });
});

test('a space typed after a number does not unsettle its separators', () => {
  expect(play(formats.plain, '|7,000 ', '0').read).toBe(7000);
  expect(play(formats.plain, '7,000 |', 'Backspace').screen).toBe('7,000|');
});

test.each(['45', { paste: '45' }])('%j before a typed space goes in at the caret', (action) => {
  const { draft } = play(formats.plain, '|', '6 ');
  expect(play(formats.plain, { ...draft, start: 1, end: 1 }, action).screen).toBe('645|');
});

test('a space that only the singular of a unit has is not taken for a typed one', () => {
  const degrees = unitFormat({ unit: 'celsius', locale: 'tr' });
  expect(play(degrees, '1 °C|', '0').read).toBe(10);
  expect(play(degrees, '|', '1', 'Backspace').screen).toBe('|');
});

describe('in Cape Verde, where the decimal sign is $ and the escudo has an invisible symbol', () => {
  test('a decimal sign is not lost to the space after it', () => {
    const dollars = currencyFormat({ locale: 'pt-CV', currency: 'USD' });
    expect(play(dollars, '|', '. 5').read).toBe('invalid: misplaced-separator');
  });

  test('Backspace empties the field', () => {
    const escudos = currencyFormat({ locale: 'pt-CV', currency: 'CVE', currencyDisplay: 'name' });
    expect(play(escudos, '|', '-5', 'Backspace', 'Backspace').screen).toBe('|');
  });
});

test('steps of 0.1 from 0.1 reach exactly 24', () => {
  expect(play(numberFormat({ step: 0.1 }), '0.1|', ...Array(239).fill('ArrowUp')).read).toBe(24);
});

test.each([
  [{}, 'text'],
  [{ min: 0 }, 'decimal'],
  [{ min: 0, maximumFractionDigits: 0 }, 'numeric'],
])('%j asks for the %s keypad', (options, inputMode) => {
  expect(numberFormat(options).hints).toMatchObject({ inputMode });
});
