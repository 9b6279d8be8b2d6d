import { fold } from '../text/fold.ts';
import { normalize } from '../text/normalize.ts';
import { affixesOf } from './affixes.ts';
import { wrongUnit } from './issues.ts';
import { intlSpellings, type FindSpellings } from './own-text.ts';

/** Everyday spellings that `Intl` does not give, in any locale. A plural `s` is added to each by rule. */
const EVERYDAY: Record<string, string> = {
  celsius: '° c deg degree degc centigrade santigrat grad grado degre 度 도',
  fahrenheit: '° f deg degree degf 度',
  kilogram: 'kilo kilogramme кило 公斤 千克 キロ 킬로',
  gram: 'gr gm grm gramme гр',
  kilometer: 'キロ 公里 千米',
  centimeter: 'センチ 公分 厘米',
  millimeter: 'ミリ 公釐 毫米',
  meter: 'mt mtr 公尺',
  liter: 'lt ltr 公升',
  milliliter: 'cc',
  inch: '"',
  'fluid-ounce': 'floz fl.oz oz',
  'kilometer-per-hour': 'kph kmh kmph km/hr',
  'mile-per-hour': 'mi/h m.p.h',
  kilobyte: 'kb KB',
  megabyte: 'mb',
  gigabyte: 'gb',
  terabyte: 'tb',
  year: 'yr yo y.o 歳 才 岁 歲 세',
  month: 'mo mth ヶ月 ヵ月 カ月',
  hour: 'hr',
  minute: 'mn',
  millisecond: 'msec',
};

/** `℃`, `ℓ`, and the squares that East Asian keyboards offer, such as `㎏` and `㌔`. */
const ONE_CHARACTER_UNITS = /[℃℉ℓ\u3300-\u3357\u3380-\u33df]/g;
/** The word stands for the sign in `20 deg C` and `70 degrees F`. */
const DEGREE_SIGNS = /[°º˚] ?|deg(rees?|\.)? (?=[cf]\.?$)/gi;
const INCH_SIGNS = /[″“”]|''/g;
/** `lb` and `hr` take a plural `s`. One letter does not: `ms` is not metres. */
const TAKES_PLURAL = /^[a-z]{2,}$/i;

/** One number with a word or a unit's sign after it, or feet and inches. */
const NUMBER_AND_WORD = /^\d[\d.,' ]*-?[\p{L}°"]\D*$/u;
/** Counting words that are also symbols of units: `5 m`, `5 t`. */
const MAY_BE_UNIT = /\d ?[a-jl-z]$/i;

const withPlainSigns = (text: string) =>
  normalize(text.replace(ONE_CHARACTER_UNITS, (unit) => unit.normalize('NFKC')))
    .replace(DEGREE_SIGNS, '°')
    .replace(INCH_SIGNS, '"');

const spell = (locale: string, unit: string, numbersInWords?: Map<string, string>) =>
  (['short', 'narrow', 'long'] as const).flatMap((unitDisplay) =>
    intlSpellings([locale], { style: 'unit', unit, unitDisplay }, numbersInWords),
  );

/** A unit's symbols and names in the field's locale and in English. */
export const unitSpellings: FindSpellings = (locale, options) => {
  const unit = options.unit!;
  const numbersInWords = new Map<string, string>();
  const names = spell(locale, unit, numbersInWords);
  const words = [...names, ...temperatureNames(unit, names), ...(EVERYDAY[unit]?.split(' ') ?? [])];
  const plurals = words.map((word) => word.trim()).flatMap((word) => (TAKES_PLURAL.test(word) ? `${word}s` : []));
  // `Mb` is not `MB`. A name in full may still start with a capital.
  const caseMatters = /bit|byte/.test(unit);
  return {
    words: [...words, ...plurals].flatMap((word) => [
      word,
      word.replace(/^ ?[a-z](?=[a-z]{3})/, (first) => first.toUpperCase()),
    ]),
    fold: caseMatters ? withPlainSigns : (text) => fold(withPlainSigns(text)),
    numbersInWords,
    findOther: (unread, text, isCounted) =>
      (isCounted ? MAY_BE_UNIT : NUMBER_AND_WORD).test(unread) &&
      // The field's own unit beside another word, as in `5 net kg`, is not the fault.
      text.endsWith(unread) &&
      wrongUnit(nameOf(locale, unit)),
  };
};

/** People say either word of "degrees Celsius", or shorten the second: `20 Celsius`, `20 gradi`, `20 gradi C`. */
function temperatureNames(unit: string, names: string[]): string[] {
  if (unit !== 'celsius' && unit !== 'fahrenheit') return [];
  const words = names.flatMap((name) => name.match(/[\p{L}\p{M}]{4,}/gu) ?? []);
  return [...words, `°${unit}`, ...words.map((word) => `${word} ${unit[0]}`)];
}

/** A unit's name with its symbol: `kilograms (kg)`. */
function nameOf(locale: string, unit: string): string {
  const [name, symbol] = (['long', 'short'] as const).map((unitDisplay) =>
    affixesOf(new Intl.NumberFormat(locale, { style: 'unit', unit, unitDisplay }), 100)!
      .join(' ')
      .trim(),
  );
  return name === symbol ? name! : `${name} (${symbol})`;
}

export const percentSpellings: FindSpellings = (locale) => ({
  words: [...spell(locale, 'percent'), '%', '٪', '﹪', 'pct'],
  fold,
});
