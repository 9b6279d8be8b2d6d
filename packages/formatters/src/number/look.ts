import { checkOption } from '../format/check-option.ts';
import { createCache } from '../runtime/cache.ts';
import { resolveLocale } from '../runtime/locale.ts';
import { normalize } from '../text/normalize.ts';
import { affixesOf, evenSpaces, type Affixes } from './affixes.ts';
import { isCurrencyCode } from './currencies.ts';
import type { AnyNumberOptions, Style } from './options.ts';
import { ownTextOf, type FindSpellings, type OwnText } from './own-text.ts';

/** How a locale writes numbers of one style. All of it comes from `Intl`. */
export interface Look {
  locale: string;
  digits: string[];
  decimal: string;
  group: string;
  groupSizes: [primary: number, secondary: number];
  /** The fewest digits that must stand before the first group sign. */
  minimumGrouping: number;
  dir: 'ltr' | 'rtl';
  /** `size` picks the plural form. While editing, a negative number always has a minus before its digits. */
  affixes(negative: boolean, size: string, editing: boolean): Affixes;
  own: OwnText;
}

/** The `size` for the usual plural form, where there is no number to go by. */
export const ANY_SIZE = '100';

const cache = createCache<Look>();

export function lookOf(
  style: Style,
  options: AnyNumberOptions,
  minimumFractionDigits: number,
  findSpellings?: FindSpellings,
): Look {
  const { locale, numberingSystem, currency, currencyDisplay, currencySign, currencySymbol, unit, unitDisplay } =
    options;
  const intlOptions: Intl.NumberFormatOptions = {
    style,
    numberingSystem,
    minimumFractionDigits,
    maximumFractionDigits: 20,
    ...(style === 'currency' && { currency, currencyDisplay, currencySign }),
    ...(style === 'unit' && { unit, unitDisplay }),
  };
  return cache(JSON.stringify([locale, currencySymbol, intlOptions]), () => {
    if (style === 'currency') {
      checkOption(isCurrencyCode(`${currency}`.toUpperCase()), 'currency', `be an ISO 4217 code, not "${currency}"`);
    }
    return askIntl(resolveLocale(locale), intlOptions, currencySymbol, findSpellings);
  });
}

function askIntl(
  locale: string,
  options: Intl.NumberFormatOptions,
  symbol?: string,
  findSpellings?: FindSpellings,
): Look {
  const intl = new Intl.NumberFormat(locale, options);
  const standard = new Intl.NumberFormat(locale, { ...options, currencySign: 'standard' });
  const partsOf = (sample: number, type: string) =>
    intl.formatToParts(sample).flatMap((part) => (part.type === type ? [part.value] : []));
  const scale = options.style === 'percent' ? 100 : 1;
  const groups = partsOf(1e10, 'integer').map((digits) => [...digits].length);
  const plural = options.style === 'unit' || options.currencyDisplay === 'name';
  const known: Affixes[] = [];

  function affixes(negative: boolean, size: string, editing: boolean): Affixes {
    const source = editing ? standard : intl;
    const sign = negative ? -1 : 1;
    const usual = (known[+negative + 2 * +editing] ??= affixesOf(source, sign * 100, symbol)!);
    const found = (plural && size !== ANY_SIZE && affixesOf(source, sign * parseFloat(size), symbol)) || usual;
    if (!editing || !negative || normalize(found[0]).includes('-')) return found;
    const [prefix, suffix] = affixes(false, size, true);
    return [`-${prefix}`, suffix];
  }

  const { numberingSystem } = intl.resolvedOptions();
  checkOption(
    (options.numberingSystem ?? numberingSystem) === numberingSystem,
    'numberingSystem',
    'be one that Intl has',
  );
  return {
    locale,
    digits: [...(9876543210).toLocaleString('en', { numberingSystem, useGrouping: false })].reverse(),
    decimal: partsOf(100.125 / scale, 'decimal')[0]!,
    group: evenSpaces(partsOf(1e10, 'group')[0] ?? '').replace("'", '’'),
    groupSizes: groups.length > 2 ? [groups.at(-1)!, groups.at(-2)!] : [3, 3],
    minimumGrouping: partsOf(1000 / scale, 'group').length ? 1 : 2,
    dir: /[\u0590-\u08ff\u200f]/.test(intl.format(-100)) ? 'rtl' : 'ltr',
    affixes,
    own: ownTextOf(affixes(false, ANY_SIZE, false), () => findSpellings?.(locale, options)),
  };
}
