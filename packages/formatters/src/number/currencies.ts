/** The ISO 4217 currencies whose minor unit is not a hundredth, at the index of their fraction digits. */
const CODES_BY_DIGITS = [
  'BIF CLP DJF GNF ISK JPY KMF KRW PYG RWF UGX UYI VND VUV XAF XOF XPF',
  '',
  '',
  'BHD IQD JOD KWD LYD OMR TND',
  'CLF UYW',
];

/** Codes of ISO 4217 that are newer than some supported runtimes. */
const RECENT_CODES = 'SLE VED XCG ZWG';

let names: Intl.DisplayNames | undefined;
let letterSymbols: Set<string> | undefined;

export function currencyDigits(code: string): number {
  const digits = CODES_BY_DIGITS.findIndex((codes) => codes.includes(code));
  return digits < 0 ? 2 : digits;
}

export function isCurrencyCode(code: string): boolean {
  names ??= new Intl.DisplayNames('en', { type: 'currency', fallback: 'none' });
  return /^[A-Z]{3}$/.test(code) && (RECENT_CODES.includes(code) || names.of(code) !== undefined);
}

/** Whether a word is the sign or code of some currency. A lone letter is too likely to be a slip. */
export function namesCurrency(word: string): boolean {
  if (/\p{Sc}/u.test(word) || isCurrencyCode(word)) return true;
  if (word.length < 2) return false;
  letterSymbols ??= new Set(
    Intl.supportedValuesOf('currency').map((currency) =>
      (0)
        .toLocaleString('en', { style: 'currency', currency, currencyDisplay: 'narrowSymbol' })
        .replace(/[\d.\s]/g, '')
        .toLowerCase(),
    ),
  );
  return letterSymbols.has(word.toLowerCase().replace('.', ''));
}
