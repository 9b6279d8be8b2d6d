import { normalize } from '../text/normalize.ts';
import { affixesOf, type Affixes } from './affixes.ts';

/** The words and signs that name a field's own currency or unit, normalized and longest first. */
export interface OwnText {
  /** What the field itself writes. It is enough for nearly every text. */
  written: string[];
  /** Every other spelling too. Slow the first time. */
  all(): string[];
  /** Texts that stand for a number without digits, such as the Arabic dual. */
  spelled(): Map<string, string>;
  /** `Mb` is not `MB`. */
  matchCase: boolean;
}

/** Between them, these take every plural form of every locale. */
const PLURAL_SAMPLES = [0, 1, 2, 3, 5, 6, 7, 11, 20, 21, 100, 1e6, 0.1, 0.2, 1.1, 1.5, 2.5];

const tidy = (texts: string[]) =>
  [...new Set(texts.map((text) => normalize(text).trim()))].filter(Boolean).sort((a, b) => b.length - a.length);

export function ownTextOf(locale: string, options: Intl.NumberFormatOptions, written: Affixes): OwnText {
  const { style, currency, unit = 'percent' } = options;
  const spelled = new Map<string, string>();
  let all: string[] | undefined;

  function collect(): string[] {
    if (style === 'decimal') return [];
    const texts = [...written, ...(style === 'percent' ? ['%', '٪'] : [])];
    const displays = (
      currency
        ? ['symbol', 'narrowSymbol', 'code', 'name'].map((currencyDisplay) => ({ style, currency, currencyDisplay }))
        : ['short', 'narrow', 'long'].map((unitDisplay) => ({ style: 'unit', unit, unitDisplay }))
    ) as Intl.NumberFormatOptions[];
    for (const tag of [locale, 'en', 'en-001']) {
      for (const display of displays) {
        for (const minimumFractionDigits of [0, 2]) {
          const intl = new Intl.NumberFormat(tag, { ...display, minimumFractionDigits, maximumFractionDigits: 2 });
          for (const sample of PLURAL_SAMPLES) {
            const affixes = affixesOf(intl, sample);
            if (affixes) texts.push(...affixes);
            else spelled.set(normalize(intl.format(sample)), String(sample));
          }
        }
      }
    }
    return tidy(texts);
  }

  return {
    written: tidy(written),
    all: () => (all ??= collect()),
    spelled() {
      if (style === 'unit') all ??= collect();
      return spelled;
    },
    matchCase: /bit|byte/.test(unit),
  };
}
