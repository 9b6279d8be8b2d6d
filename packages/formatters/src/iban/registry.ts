/**
 * The countries of SWIFT's IBAN registry (ISO 13616), by what follows the check digits. In the registry's notation `n`
 * is a digit, `a` a letter and `c` either, so `4a10n` is four letters and then ten digits.
 */
const COUNTRIES: Record<string, string> = {
  '11n': 'NO',
  '12n': 'BE',
  '14n': 'DK FI FO GL SD',
  '2a12n': 'FK',
  '4a10n': 'NL',
  '15n': 'SI',
  '3n10c2n': 'MK',
  '16n': 'AT BA EE LT MN XK',
  '3n13c': 'KZ LU',
  '17n': 'HR',
  '4a13c': 'LV',
  '5n12c': 'CH LI',
  '18n': 'CR DE ME RS VA',
  '2a16n': 'GE',
  '4a14c': 'BH',
  '4a14n': 'GB IE',
  '4a6n8c': 'BG',
  '19n': 'AE IL SO TL',
  '3n16c': 'OM',
  '4a15c': 'GI',
  '4a15n': 'IQ',
  '20c': 'MD',
  '20n': 'CZ ES SE SK TN',
  '2n18c': 'SA',
  '4a16c': 'PK RO',
  '4a16n': 'VG',
  '8n12c': 'AD',
  '21n': 'LY PT ST',
  '22n': 'IS',
  '6n16c': 'TR',
  '10n11c2n': 'FR MC',
  '1a10n12c': 'IT SM',
  '23n': 'BI DJ MR',
  '7n16c': 'GR',
  '24c': 'GT',
  '24n': 'HU PL',
  '4a20c': 'AZ',
  '4a20n': 'HN NI SV',
  '4c20n': 'DO',
  '4c4n16c': 'BY',
  '4n20c': 'LB',
  '8n16c': 'AL CY',
  '23n1a1c': 'BR',
  '25n': 'EG',
  '4a21c': 'PS QA',
  '6n19c': 'UA',
  '4a19n3a': 'MU',
  '4a22c': 'KW',
  '4a4n18c': 'JO YE',
  '4a20n3a': 'SC',
  '4a5n18c': 'MT',
  '4a24c': 'LC',
  '14n15c': 'RU',
};

/** One of `n`, `a` and `c` for each character of a country's IBANs, or `undefined` if the registry lacks that code. */
export function ibanStructureOf(country: string): string | undefined {
  const entry = Object.entries(COUNTRIES).find(([, countries]) => countries.split(' ').includes(country));
  return entry && `2a2n${entry[0]}`.replace(/(\d+)(\D)/g, (_, count: string, kind: string) => kind.repeat(+count));
}

/** The length of a country's IBANs, or `undefined` if the registry lacks that upper-case code. */
export const ibanLengthOf = (country: string): number | undefined => ibanStructureOf(country)?.length;
