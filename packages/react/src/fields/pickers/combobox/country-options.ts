import type { ComboboxOption } from '../../../parts/listbox/props.ts';

/** The codes of ISO 3166-1, and XK for Kosovo. `Intl` names regions, but cannot list them. */
const CODES = `AD AE AF AG AI AL AM AO AQ AR AS AT AU AW AX AZ BA BB BD BE BF BG BH BI BJ BL BM BN BO BQ BR BS BT BV BW BY BZ CA
  CC CD CF CG CH CI CK CL CM CN CO CR CU CV CW CX CY CZ DE DJ DK DM DO DZ EC EE EG EH ER ES ET FI FJ FK FM FO FR GA
  GB GD GE GF GG GH GI GL GM GN GP GQ GR GS GT GU GW GY HK HM HN HR HT HU ID IE IL IM IN IO IQ IR IS IT JE JM JO JP
  KE KG KH KI KM KN KP KR KW KY KZ LA LB LC LI LK LR LS LT LU LV LY MA MC MD ME MF MG MH MK ML MM MN MO MP MQ MR MS
  MT MU MV MW MX MY MZ NA NC NE NF NG NI NL NO NP NR NU NZ OM PA PE PF PG PH PK PL PM PN PR PS PT PW PY QA RE RO RS
  RU RW SA SB SC SD SE SG SH SI SJ SK SL SM SN SO SR SS ST SV SX SY SZ TC TD TF TG TH TJ TK TL TM TN TO TR TT TV TW
  TZ UA UG UM US UY UZ VA VC VE VG VI VN VU WF WS XK YE YT ZA ZM ZW`;

/** English names that `Intl` does not give in every runtime: those of ISO 3166-1, and those that people type. */
const OTHER_NAMES: Record<string, string[]> = {
  AE: ['UAE'],
  BN: ['Brunei Darussalam'],
  BO: ['Bolivia, Plurinational State of'],
  BQ: ['Bonaire, Sint Eustatius and Saba'],
  CD: [
    'Congo, The Democratic Republic of the',
    'Congo, Democratic Republic of the',
    'Democratic Republic of the Congo',
    'DRC',
  ],
  CG: ['Congo', 'Republic of the Congo'],
  CI: ['Ivory Coast'],
  CV: ['Cabo Verde'],
  CZ: ['Czech Republic'],
  FK: ['Falkland Islands', 'Falkland Islands (Malvinas)'],
  FM: ['Micronesia, Federated States of'],
  GB: ['Great Britain', 'United Kingdom of Great Britain and Northern Ireland'],
  GS: ['South Georgia and the South Sandwich Islands'],
  HK: ['Hong Kong', 'Hong Kong SAR China'],
  HM: ['Heard Island and McDonald Islands'],
  IR: ['Iran, Islamic Republic of'],
  KP: ["Korea, Democratic People's Republic of"],
  KR: ['Korea, Republic of'],
  LA: ["Lao People's Democratic Republic"],
  MD: ['Moldova, Republic of'],
  MF: ['Saint Martin (French part)'],
  MM: ['Myanmar'],
  MO: ['Macao', 'Macao SAR China'],
  NL: ['The Netherlands', 'Netherlands, Kingdom of the'],
  PN: ['Pitcairn'],
  PS: ['Palestine, State of', 'Palestinian Territories'],
  RU: ['Russian Federation'],
  SH: ['Saint Helena, Ascension and Tristan da Cunha'],
  SX: ['Sint Maarten (Dutch part)'],
  SY: ['Syrian Arab Republic'],
  SZ: ['Swaziland'],
  TL: ['East Timor'],
  TR: ['Turkey'],
  TW: ['Taiwan, Province of China'],
  TZ: ['Tanzania, United Republic of'],
  UM: ['United States Minor Outlying Islands'],
  US: ['USA', 'United States of America'],
  VA: ['Holy See', 'Holy See (Vatican City State)'],
  VC: ['Saint Vincent and the Grenadines'],
  VE: ['Venezuela, Bolivarian Republic of'],
  VG: ['Virgin Islands, British'],
  VI: ['Virgin Islands, U.S.'],
  VN: ['Viet Nam'],
};

/** `Korea, Republic of` is also written `Korea (Republic of)` and `Republic of Korea`. */
function waysToWrite(name: string): string[] {
  const [, first, second] = /^(.+), (.+ of(?: the)?|British|U\.S\.)$/.exec(name) ?? [];
  return first ? [name, `${first} (${second})`, `${second} ${first}`] : [name];
}

const listsByLocale = /* @__PURE__ */ new Map<string, readonly ComboboxOption[]>();

function listCountries(locale: string): ComboboxOption[] {
  const namesIn = (language: string, style: 'long' | 'short') =>
    new Intl.DisplayNames([language, 'en-US'], { type: 'region', style });
  const names = [
    namesIn(locale, 'long'),
    namesIn(locale, 'short'),
    namesIn('en-US', 'long'),
    namesIn('en-US', 'short'),
  ];
  const { compare } = new Intl.Collator([locale, 'en-US']);
  const options = CODES.split(/\s+/).map((code) => {
    const [label = code, short = code, english = code, shortEnglish = code] = names.map((one) => one.of(code));
    const inFull = english.replace('&', 'and').replace('St.', 'Saint');
    const keywords = new Set([
      code,
      short,
      english,
      shortEnglish,
      inFull,
      ...(OTHER_NAMES[code] ?? []).flatMap(waysToWrite),
    ]);
    keywords.delete(label);
    return { value: code, label, keywords: [...keywords] };
  });
  return options.sort((a, b) => compare(a.label, b.label));
}

/**
 * The countries as options, named and sorted for a locale. A value is a code such as `'DE'`. The code and the English
 * name are keywords. Each call for a locale gives the same list, so it may be written inline.
 */
export function countryOptions(locale = 'en-US'): readonly ComboboxOption[] {
  if (!listsByLocale.has(locale)) listsByLocale.set(locale, Object.freeze(listCountries(locale)));
  return listsByLocale.get(locale)!;
}
