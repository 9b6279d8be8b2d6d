import { gregorian, textsOf } from '../parts/intl.ts';
import { forLanguage, wordsIn } from '../parts/languages.ts';
import { keyOf, lexiconOf, type Lexicon } from '../parts/lexicon.ts';
import { createCache } from '../runtime/cache.ts';
import type { DatePart } from './calendar.ts';
import { EVERYDAY_DATE_WORDS } from './everyday-words.ts';

/** What a word in a date can mean. Spanish `mar` is a month and a weekday; `de` is neither, and only joins parts. */
export interface DateWord {
  month?: number;
  weekdays?: number[];
  /** Names the number before it: `年`, or the `th` of `4th`. */
  labels?: DatePart;
  /** A label that is the ending of an ordinal. */
  ending?: boolean;
  joins?: boolean;
  /** The first day of the month, in a word. */
  first?: boolean;
}

const LABELS: Record<DatePart, string> = { year: '年 년', month: '月 월', day: '日 일 号 號 st nd rd th er º ª' };

/** Words between the parts of a date that are read in every locale. */
const JOINS = ['of', 'the', 'den', 'le', 'roku', 'года', 'року', 'ngày', 'năm'];

const ROMAN_MONTHS = 'I II III IV V VI VII VIII IX X XI XII'.split(' ');

const cache = createCache<Lexicon<DateWord>>();

/** The words of dates in a locale and in English. Where the two spell different months alike, the locale wins. */
export function dateWords(locale: string): Lexicon<DateWord> {
  return cache(locale, () => {
    const words = new Map<string, DateWord>();
    const shortened: [string, DateWord][] = [];
    /** A word that `yields` leaves its spelling to a month that has it already. */
    function add(word: string, meaning: DateWord, yields = false): void {
      const key = keyOf(word);
      if (!/\D/.test(key)) return;
      const known = words.get(key);
      // Two months of one language that differ only by an accent cannot be told apart, so neither is read.
      if (!yields && meaning.month && known?.month && known.month !== meaning.month) known.month = 0;
      const weekdays = meaning.weekdays && [...(known?.weekdays ?? []), ...meaning.weekdays];
      words.set(key, { ...meaning, ...known, ...(weekdays && { weekdays }) });
      if (meaning.month ?? meaning.weekdays) shortened.push([key, meaning]);
    }

    const months = Array.from({ length: 12 }, (_, index) => ({ month: index + 1 }));
    const weekdays = Array.from({ length: 7 }, (_, index) => ({ weekdays: [index] }));
    for (const intl of [locale, 'en'].flatMap(formattersOf)) {
      const english = intl.resolvedOptions().locale.split('-')[0] === 'en';
      for (const meaning of months) {
        const moment = Date.UTC(2023, meaning.month - 1, 1);
        for (const name of textsOf(intl, moment, 'month')) add(name, meaning, english);
        for (const part of intl.formatToParts(moment)) {
          if (part.type === 'literal' || part.type === 'era') add(part.value, { joins: true });
        }
      }
      // 1 January 2023 was a Sunday.
      for (const meaning of weekdays) {
        for (const name of textsOf(intl, Date.UTC(2023, 0, 1 + meaning.weekdays[0]!), 'weekday')) add(name, meaning);
      }
    }
    for (const word of JOINS) add(word, { joins: true });
    for (const [labels, list] of Object.entries(LABELS) as [DatePart, string][]) {
      for (const word of list.split(' ')) add(word, { labels });
    }
    for (const language of [locale, 'en'])
      for (const [word, meaning] of everydayWords(language)) add(word, meaning, true);
    return lexiconOf(words, shortened, 3);
  });
}

function everydayWords(locale: string): [string, DateWord][] {
  const { fillers, ordinals, first, months = {}, regions, roman } = forLanguage(EVERYDAY_DATE_WORDS, locale) ?? {};
  const each = (cell: string | undefined, meaning: DateWord) =>
    wordsIn(cell).map((word): [string, DateWord] => [word, meaning]);
  const regional = wordsIn(regions).map((region) => gregorian(`${locale.split('-')[0]}-${region}`, { month: 'long' }));
  return [
    ...each(fillers, { joins: true }),
    ...each(ordinals, { labels: 'day', ending: true }),
    ...each(first, { first: true }),
    ...ROMAN_MONTHS.flatMap((numeral, index) => {
      const names = regional.map((intl) => intl.format(Date.UTC(2023, index, 1)));
      return [months[index + 1], roman ? numeral : undefined, ...names].flatMap((cell) =>
        each(cell, { month: index + 1 }),
      );
    }),
  ];
}

/** A name has one form alone and, in Polish or Finnish, another inside a date. */
function formattersOf(locale: string): Intl.DateTimeFormat[] {
  const forms: Intl.DateTimeFormatOptions[] = (['long', 'short'] as const).flatMap((width) => [
    { month: width },
    { weekday: width },
    { weekday: width, year: 'numeric', month: width, day: 'numeric' },
    { year: 'numeric', month: width, day: 'numeric' },
  ]);
  forms.push(
    {},
    { era: 'short' },
    ...(['full', 'long', 'medium', 'short'] as const).map((dateStyle) => ({ dateStyle })),
  );
  return forms.map((options) => gregorian(locale, options));
}
