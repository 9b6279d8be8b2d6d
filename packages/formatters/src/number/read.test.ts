import { describe, expect, test } from 'vitest';
import * as formatters from '../index.ts';
import { casesOf, outcomeOf } from '../screen.test-kit.ts';

const { currencyFormat, numberFormat, percentFormat, unitFormat } = formatters;
const usd = currencyFormat({ currency: 'USD' });
const eur = currencyFormat({ currency: 'EUR', locale: 'de-DE' });
const plain = numberFormat();

test.each(casesOf('number-formats'))(
  '$format $options reads $text',
  ({ format, options, text, shown, code, ...expected }) => {
    const made = formatters[format](options);
    const result = made.parse(text);
    expect(result).toMatchObject({ ...expected, ...(code && { issue: { code } }) });
    if (shown !== undefined) expect(made.format(result.value)).toBe(shown);
  },
);

describe('reading', () => {
  test.each([
    ['\u200e 12\u200b ', 12],
    ['１，２３４．５', 1234.5],
    ['١٬٢٣٤٫٥', 1234.5],
    ['१२३', 123],
    ['–5', -5],
    ['5-', -5],
    ['(5)', -5],
    ['+5', 5],
    ['1.5e3', 1500],
    ['1,500e3', 1500],
    ['12,-', 12],
    ["1'234'567.5", 1234567.5],
    ['1 234,5', 1234.5],
    ['1.234.567', 1234567],
    ['12,34,567', 1234567],
    ['0,123', 0.123],
    ['1234,567', 1234.567],
    ['1.234', 1.234],
    ['1,234', 1234],
    ['1,2345', 1.2345],
    ['1,234,5', 'incomplete: incomplete-number'],
    ['1,23,4567', 'invalid: misplaced-separator'],
    ['1.2.3', 'invalid: misplaced-separator'],
    ['1\n234', 'invalid: not-a-number'],
    ['--5', 'invalid: not-a-number'],
    ['(-5)', 'invalid: not-a-number'],
    ['5²', 'invalid: not-a-number'],
    ['1½', 'invalid: not-a-number'],
    ['5%', 'invalid: not-a-number'],
    ['1'.repeat(101), 'invalid: too-long'],
    [' '.repeat(1001), 'invalid: too-long'],
  ])('%j is %s', (text, expected) => expect(outcomeOf(plain, text)).toBe(expected));

  test.each([
    ['5 US dollars', 5],
    ['1 us dollar', 1],
    ['US$5', 5],
    ['5 usd', 5],
    ['$-5', -5],
    ['-$5', -5],
    ['1.234', 'invalid: ambiguous'],
    ['1,2345', 'invalid: ambiguous'],
    ['5 EUR', 'invalid: wrong-currency'],
    ['£5', 'invalid: wrong-currency'],
    ['CA$5', 'invalid: wrong-currency'],
    ['about 5', 'invalid: not-a-number'],
  ])('in dollars, %j is %s', (text, expected) => expect(outcomeOf(usd, text)).toBe(expected));

  test('an ambiguous number shows both readings', () => {
    expect(eur.parse('1,234')).toMatchObject({ issue: { params: { asWhole: '1234', asFraction: '1,23' } } });
  });

  test('another unit is refused, never converted', () => {
    const metres = unitFormat({ unit: 'meter' });
    expect(['5 m', '5 meters', '5 metres', '5 km'].map((text) => outcomeOf(metres, text))).toEqual([
      5,
      5,
      5,
      'invalid: not-a-number',
    ]);
  });
});

describe('values', () => {
  test('no float arithmetic touches the digits', () => {
    expect(percentFormat().format(0.07)).toBe('7%');
    expect(outcomeOf(percentFormat(), '1.1%')).toBe(0.011);
    expect(usd.format(2.825)).toBe('$2.83');
    expect(outcomeOf(currencyFormat({ currency: 'USD', valueAs: 'minorUnits' }), '19.99')).toBe(1999);
    expect(outcomeOf(currencyFormat({ currency: 'KWD', valueAs: 'decimal' }), '2.5')).toBe('2.500');
  });

  test.each(['ceil', 'floor', 'expand', 'trunc', 'halfCeil', 'halfFloor', 'halfExpand', 'halfTrunc', 'halfEven'])(
    '%s rounds as Intl does',
    (roundingMode) => {
      const options = { roundingMode, maximumFractionDigits: 1 };
      for (const text of ['0.25', '-0.25', '0.35', '-0.35', '9.9501', '-9.9499', '0.21']) {
        expect(outcomeOf(numberFormat(options), text)).toBe(Number(new Intl.NumberFormat('en', options).format(text)));
      }
    },
  );

  test('a limit is written as the field writes it', () => {
    expect(currencyFormat({ currency: 'USD', min: 5 }).parse('4')).toMatchObject({
      issue: { message: 'Enter $5.00 or more' },
    });
  });

  test.each([
    [{ currencySymbol: '' }, 1234.5, '1,234.50'],
    [{ decimalSeparator: ',' }, 1234.5, '$1.234,50'],
    [{ groupSize: 4 }, 12345678, '$1234,5678.00'],
    [{ useGrouping: false }, 1234, '$1234.00'],
    [{ currencySign: 'accounting' }, -5, '($5.00)'],
    [{ zeroText: 'Free' }, 0, 'Free'],
    [{ maximumFractionDigits: 0, alwaysShowDecimal: true }, 5, '$5.'],
    [{ numberingSystem: 'hanidec' }, 12, '$一二.〇〇'],
  ])('%j writes %d as %s, and reads it', (options, value, text) => {
    const format = currencyFormat({ currency: 'USD', ...options });
    expect([format.format(value), outcomeOf(format, text)]).toEqual([text, value]);
  });

  test.each([
    ['currency', { currency: 'XYZZY' }],
    ['min', { min: 2, max: 1 }],
    ['step', { step: 0 }],
    ['locale', { locale: 'not a tag' }],
    ['valueAs', { valueAs: 'cents' }],
    ['groupSeparator', { groupSeparator: '.', decimalSeparator: '.' }],
    ['numberingSystem', { numberingSystem: 'klingon' }],
    ['currencyDisplay', { currencyDisplay: 'big' }],
  ])('a bad %s throws, naming the option', (name, options) => {
    expect(() => currencyFormat({ currency: 'USD', ...options })).toThrow(name);
  });

  test('an unknown unit throws, naming the option', () => {
    expect(() => unitFormat({ unit: 'cubit' })).toThrow('unit');
  });
});
