import { expect, test } from 'vitest';
import { outcomeOf, playFlagged } from '../screen.test-kit.ts';
import { currencyFormat, numberFormat, unitFormat } from './number-format.ts';

const dollars = (options = {}) => currencyFormat({ currency: 'USD', ...options });
const kilos = unitFormat({ unit: 'kilogram' });

test.each([
  ['5 lb', 'Enter a number in kilograms (kg)', kilos],
  ['5 m', 'Enter a number in kilograms (kg)', kilos],
  ['5 net kg', 'Enter a number', kilos],
  ['12.34.56', 'Check the separators in the number', numberFormat()],
  ['1.234', 'This could mean 1234 or 1.23. Enter it without a thousands separator', dollars()],
  ['1.234', 'If you mean 1234, enter it that way', numberFormat({ maximumFractionDigits: 0 })],
  ['1.234', 'If you mean 1234, enter it that way', dollars({ min: 10 })],
  ['1.234', 'If you mean 1.23, enter it that way', dollars({ min: 0, max: 100 })],
])('%s: %s', (text, message, format) => expect(format.parse(text).issue.message).toBe(message));

test.each([
  ['27-inch', 27, unitFormat({ unit: 'inch' })],
  ['-27-inch', -27, unitFormat({ unit: 'inch' })],
  ['3-इंच', 3, unitFormat({ locale: 'hi', unit: 'inch' })],
  ['2.50-dollar', 2.5, dollars()],
  ['2k-dollar', 2000, dollars({ abbreviations: true })],
  ['27 - inch', 'invalid: ambiguous', unitFormat({ unit: 'inch' })],
  ['9.50-USD', 'invalid: ambiguous', dollars()],
  ['9.50- USD', -9.5, dollars()],
  ['5-', -5, unitFormat({ unit: 'kilogram', unitDisplay: 'narrow' })],
  ['5 -', -5, kilos],
])('a dash after the digits: %s gives %s', (text, expected, format) => {
  expect([outcomeOf(format, text), playFlagged(format, '|', text).read]).toEqual([expected, expected]);
});

test.each([
  ['1,250', 1250],
  ['1,250.00', 1250],
  ['1,250,000.50', 1_250_000.5],
  ['12,50', 12.5],
])('centsFirst takes typed group signs: %s', (keys, value) => {
  expect(playFlagged(dollars({ entry: 'centsFirst' }), '|', keys).read).toBe(value);
});

test('a typed full stop between a symbol and a name stays a decimal sign', () => {
  const format = dollars({ locale: 'en-DE', currencyDisplay: 'name' });
  expect(playFlagged(format, '|', '. ..0').read).toBe('invalid: misplaced-separator');
  expect(playFlagged(format, '|', '.?', 'Backspace', '5').read).toBe(0.5);
});

test("deleting the zero after the field's own symbol leaves the decimal sign certain", () => {
  expect(playFlagged(dollars(), '|$0.7000', 'Delete').read).toBe(0.7);
});
