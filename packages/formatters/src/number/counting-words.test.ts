import { expect, test } from 'vitest';
import { outcomeOf, play, playFlagged } from '../screen.test-kit.ts';
import { currencyFormat, numberFormat, unitFormat } from './number-format.ts';

const REFUSED = expect.stringMatching(/not-a-number/);

test.each([
  ['ja-JP', 'JPY', '7万円', 70_000],
  ['ja-JP', 'JPY', '1億2,000万円', 120_000_000],
  ['ja-JP', 'JPY', '2千5百万', 25_000_000],
  ['ja-JP', 'JPY', '1万500円', 10_500],
  ['ko-KR', 'KRW', '1억 5천만 원', 150_000_000],
  ['zh-CN', 'CNY', '1.5万亿元', 1.5e12],
  ['en-US', 'INR', '₹2.5 lakhs', 250_000],
  ['en-IN', 'INR', '1 crore 20 lakh', 12_000_000],
  ['de-DE', 'EUR', '-2,5 Mio. €', -2_500_000],
  ['de-DE', 'EUR', '1 Billion', 1e12],
  ['en-US', 'USD', '$1 billion', 1e9],
  ['fr-FR', 'EUR', "3 millions d'euros", 3_000_000],
  ['tr-TR', 'TRY', '3 B', 3000],
  // The last word may have been left out.
  ['zh-CN', 'CNY', '1万2', REFUSED],
  ['ko-KR', 'KRW', '1억 5천', REFUSED],
  ['en-IN', 'INR', '2 lakh 50', REFUSED],
  // The English letter and the locale's differ.
  ['id-ID', 'IDR', '2M', REFUSED],
  ['ja-JP', 'JPY', '1万20000', REFUSED],
  ['ja-JP', 'JPY', '1万千', REFUSED],
  ['ja-JP', 'JPY', '1万2万', REFUSED],
  ['en-US', 'USD', '1k500', REFUSED],
  ['en-US', 'USD', '5 mm', REFUSED],
])('%s %s: %s', (locale, currency, text, expected) => {
  const format = currencyFormat({ locale, currency, abbreviations: true });
  expect(outcomeOf(format, text)).toEqual(expected);
  expect(playFlagged(format, '|', text).read).toEqual(expected);
});

test.each('ar de en-GB en-IN es fi fr he hi hu id ja ko pl pt ru sv th tr vi zh zh-TW'.split(' '))(
  'what Intl writes in compact notation is read in %s',
  (locale) => {
    const format = numberFormat({ locale, abbreviations: true });
    for (const compactDisplay of ['short', 'long']) {
      const intl = new Intl.NumberFormat(locale, { notation: 'compact', compactDisplay });
      for (const value of [12e3, 3e5, 25e5, -4e7, 7e8, 12e8, 5e12]) {
        expect(playFlagged(format, '|', intl.format(value)).read, intl.format(value)).toBe(value);
      }
    }
  },
);

test('no key of a counting word is refused', () => {
  expect(play(numberFormat({ abbreviations: true }), '|', '2.5 lakh')).toMatchObject({ refusals: [], read: 250_000 });
});

test('a unit is never taken for a counting word', () => {
  const { parse } = unitFormat({ locale: 'en-IN', unit: 'milliliter', abbreviations: true });
  expect(parse('5 L').issue.message).toBe('Enter a number in millilitres (ml)');
  expect(unitFormat({ locale: 'zh', unit: 'kilometer', abbreviations: true }).parse('12千米').value).toBe(12);
});

test.each([
  ['en-US', '45k'],
  ['en-IN', '2.5 lakh'],
  ['ja-JP', '7万円'],
  ['de-DE', '2 Mio.'],
])('without abbreviations, the message asks for the number in full: %s %s', (locale, text) => {
  expect(currencyFormat({ locale, currency: 'JPY' }).parse(text).issue.message).toBe('Write the number in full');
});
