/** The ISO 4217 currencies whose minor unit is not a hundredth, at the index of their fraction digits. */
const CODES_BY_DIGITS = [
  'BIF CLP DJF GNF ISK JPY KMF KRW PYG RWF UGX UYI VND VUV XAF XOF XPF',
  '',
  '',
  'BHD IQD JOD KWD LYD OMR TND',
  'CLF UYW',
];

/** Codes of ISO 4217 that are newer than some supported runtimes. */
const RECENT_CODES = 'SLE VED XAD XCG ZWG';

let names: Intl.DisplayNames | undefined;

export function currencyDigits(code: string): number {
  const digits = CODES_BY_DIGITS.findIndex((codes) => codes.includes(code));
  return digits < 0 ? 2 : digits;
}

export function englishName(code: string): string | undefined {
  names ??= new Intl.DisplayNames('en', { type: 'currency', fallback: 'none' });
  return names.of(code);
}

export function isCurrencyCode(code: string): boolean {
  return /^[A-Z]{3}$/.test(code) && (RECENT_CODES.includes(code) || englishName(code) !== undefined);
}
