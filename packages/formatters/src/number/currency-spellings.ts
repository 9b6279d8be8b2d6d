import { fold } from '../text/fold.ts';
import { englishName } from './currencies.ts';
import { wrongCurrency } from './issues.ts';
import { intlSpellings, type FindSpellings } from './own-text.ts';

/**
 * Everyday spellings that `Intl` does not give. A row has currency codes in capitals, then their spellings without
 * case, accents or a last full stop. No spelling may also mean a part or a multiple of the currency, as `c` and `k` do.
 */
const EVERYDAY = [
  'USD us u.s u$s u$d bucks dlls долл ドル 美金',
  'CAD c$ ca can cdn',
  'AUD au aus $a',
  'NZD nz',
  'SGD s$',
  'GBP uk£ stg sterling quid ポンド',
  'CHF fr frs sfr',
  'SEK skr',
  'NOK nkr',
  'DKK dkr',
  'RUB BYN р p руб rbl',
  'UAH грн гр hrn',
  'KZT тг',
  "UZS сум sum so'm",
  'BGN лв lv leva',
  'RSD din dinara дин',
  'TRY tl',
  'ILS nis שח ש״ח ש"ח',
  'AED MAD dh dhs',
  // The signs of the riyal and the dirham are newer than most runtimes.
  'SAR sr \u20c1',
  'AED \u20c3',
  'SAR IRR QAR OMR ﷼',
  'QAR qr',
  'KWD kd',
  'BHD bd',
  'JOD jd',
  'DZD da',
  'TND dt',
  'EGP le l.e ج',
  'NGN n',
  'ZWG zig',
  'KES TZS UGX sh shs',
  'KES kshs',
  'XAF XOF f fcfa',
  'INR PKR LKR NPR MUR rs re ₨ रु रू रुपये ரூ రూ ರೂ രൂ રૂ',
  'BDT tk',
  'CNY TWD HKD 元 圆 圓 块 块钱 塊 元整',
  'CNY rmb 人民元',
  'TWD nt ntd 台幣',
  'JPY 円 円也',
  'KRW 원 w',
  // Japanese and Korean Windows draw the backslash as their currency's sign.
  'JPY KRW \\',
  'THB บาท บ',
  'VND d',
  'PHP p',
  'COP col',
  'MXN m.n mn mex',
  'VES bs',
  'HNL lps',
  'PYG g',
  'CRC ¢',
  'GHS gh¢',
];

/** Words such as the `de` of a long name. They do not name the currency on their own. */
const SHORT_LATIN_WORD = /^[a-z]{0,2}$/i;

const wordsOf = (text: string): string[] => text.match(/[\p{L}\p{M}]+/gu) ?? [];

/** A currency's symbols and names in the field's locale, in the currency's own country, and in English. */
export const currencySpellings: FindSpellings = (locale, options) => {
  const currency = options.currency!.toUpperCase();
  // A code starts with its country: `PLN` is at home in `pl-PL`.
  const country = currency.slice(0, 2);
  const home = `${new Intl.Locale(`und-${country}`).maximize().language}-${country}`;
  const spell = (currencyDisplay: 'symbol' | 'narrowSymbol' | 'name') =>
    intlSpellings([locale, home], { style: 'currency', currency, currencyDisplay });
  const symbols = [...spell('symbol'), ...spell('narrowSymbol')];
  const names = spell('name');
  return {
    words: [
      currency,
      ...symbols,
      ...names,
      // "Dollars" for "US dollars".
      ...names.flatMap(wordsOf).filter((word) => !SHORT_LATIN_WORD.test(word)),
      // `AU$`, `GB£`.
      ...symbols.filter((symbol) => /^\p{Sc}$/u.test(symbol)).map((symbol) => country + symbol),
      ...EVERYDAY.filter((row) => row.includes(currency)).flatMap((row) =>
        row.split(' ').filter((word) => word === fold(word)),
      ),
    ],
    // `HK $5` is `HK$5`.
    fold: (text) => fold(text).replace(/(\b[a-z]{1,2}) \$/, '$1$$'),
    findOther: (unread, text, isCounted) =>
      !isCounted && isOtherCurrency(withoutSigns(unread, symbols), text) && wrongCurrency(currency),
  };
};

/** The `€` of `8 € net` is the field's own, so it is no evidence of another currency. That of `E£` is. */
const withoutSigns = (text: string, symbols: string[]): string =>
  text.replace(/(?<!\p{L})\p{Sc}/gu, (sign) => (symbols.some((symbol) => symbol.trim() === sign) ? '' : sign));

/** One number or none, with words on either side. */
const WORDS_AROUND_NUMBER = /^\D*(\d[\d.,' ٫٬]*)?\D*$/;
/** The field has read the `$` of `5 C$` as its own, so only the whole text shows that it is another dollar. */
const LETTERED_DOLLAR = /[a-z]\$/;

/** The other symbols made of letters. `Intl` has them, but only by making a formatter for every currency, which is slow. */
const LETTERED_SYMBOLS = 'ar bs ft kc km kr kz lei rf rm rp zl';

let currencyWords: Set<string> | undefined;

function wordsOfAllCurrencies(): Set<string> {
  const codes = Intl.supportedValuesOf('currency');
  return new Set(wordsOf(fold([EVERYDAY, LETTERED_SYMBOLS, codes, codes.map(englishName)].join())));
}

function isOtherCurrency(unread: string, text: string): boolean {
  if (!WORDS_AROUND_NUMBER.test(unread)) return false;
  if (/\p{Sc}/u.test(unread) || LETTERED_DOLLAR.test(text)) return true;
  const words = wordsOf(unread);
  // Lone Latin letters are too likely to be a slip, or `n/a`.
  if (words.every((word) => /^[a-z]?$/.test(word))) return false;
  currencyWords ??= wordsOfAllCurrencies();
  return words.every((word) => currencyWords!.has(word) || currencyWords!.has(word.replace(/s$/, '')));
}
