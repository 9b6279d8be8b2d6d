import { gregorian, textsOf } from '../parts/intl.ts';
import { forLanguage, wordsIn } from '../parts/languages.ts';
import { keyOf, lexiconOf, type Lexicon } from '../parts/lexicon.ts';
import { createCache } from '../runtime/cache.ts';
import { EVERYDAY_TIME_WORDS, type PartOfDay } from './everyday-words.ts';
import { HOUR, type TimeLook } from './look.ts';

/** What a word in a time means. One that says nothing of the hour, such as `h` or `Uhr`, has no `hours`. */
export interface TimeWord {
  /** The hours that a day period covers. */
  hours?: number[];
  /** A period such as "in the evening" has no sharp ends. */
  loose?: boolean;
  /** A time in itself: noon or midnight. */
  alone?: boolean;
  /** May only be the first word, as "at" is. Elsewhere it could join the two ends of a range. */
  opening?: boolean;
  /** The unit of the minutes. */
  minutes?: boolean;
  /** The minutes that it adds to a whole hour, and the side of that hour where it stands. */
  offset?: { minutes: number; before: boolean };
}

const HOURS = Array.from({ length: 24 }, (_, hour) => hour);
const AM: TimeWord = { hours: HOURS.slice(0, 12) };
const PM: TimeWord = { hours: HOURS.slice(12) };
const PARTS_OF_DAY: Record<PartOfDay, number[]> = {
  morning: HOURS.slice(5, 12),
  afternoon: HOURS.slice(12, 18),
  evening: HOURS.slice(18),
  night: [...HOURS.slice(21), ...HOURS.slice(0, 5)],
};
const UNITS = "h hr hrs u uhr uur kl klo o'clock min s 時 时 点 點 分 秒 시 분 초 น ч".split(' ');

const cache = createCache<Lexicon<TimeWord>>();

/** The words of times in a locale and in English. Where the two clash, the locale wins. */
export function timeWords({ locale, periods }: TimeLook): Lexicon<TimeWord> {
  return cache(locale, () => {
    const words = new Map<string, TimeWord>();
    function add(word: string, meaning: TimeWord): void {
      const key = keyOf(word);
      if (/\p{L}/u.test(key) && !words.has(key)) words.set(key, meaning);
    }

    const halves: [string, TimeWord][] = [...periods, 'am', 'pm'].map((word, at) => [keyOf(word), at % 2 ? PM : AM]);
    for (const [key, meaning] of halves) add(key, meaning);
    ['午前', '午後', '上午', '下午', '오전', '오후'].forEach((word, at) => add(word, at % 2 ? PM : AM));

    const forms: Intl.DateTimeFormatOptions[] = [
      { timeStyle: 'short' },
      { timeStyle: 'medium' },
      { hour: 'numeric' },
      { hour: 'numeric', minute: '2-digit' },
      { hour: 'numeric', minute: '2-digit', second: '2-digit' },
    ];
    const withPeriod = (dayPeriod: 'long' | 'short' | 'narrow') =>
      forms.slice(2, 4).map((form) => ({ ...form, dayPeriod, hourCycle: 'h12' as const }));
    const formatters = [
      ...forms.flatMap((form) => [form, { ...form, hourCycle: 'h12' as const }, { ...form, hour12: false }]),
      ...withPeriod('long'),
      ...withPeriod('short'),
    ].map((form) => gregorian(locale, form));
    for (const [word, meaning] of dayPeriods(formatters)) add(word, meaning);
    for (const word of formatters.flatMap((intl) => textsOf(intl, 0, 'literal'))) add(word, {});
    // In Vietnamese `s` begins a day period, and must not pass for a unit.
    for (const word of UNITS) if (!halves.some(([key]) => key.startsWith(keyOf(word)) && word !== 'h')) add(word, {});
    for (const [word, meaning] of [locale, 'en'].flatMap(everydayWords)) {
      // A word for noon may be a day period too, as 中午 is.
      const period = words.get(keyOf(word));
      if (period?.loose && meaning.alone) period.alone = true;
      // In Esperanto `at` begins a day period.
      if (word !== 'at' || !halves.some(([key]) => key.startsWith(word))) add(word, meaning);
    }
    // The narrow forms yield to every other word: the Czech `v` is "at", and not "in the evening".
    const narrow = withPeriod('narrow').map((form) => gregorian(locale, form));
    for (const [word, meaning] of dayPeriods(narrow)) {
      const half = halves.find(([key]) => key.startsWith(word))?.[1];
      if (!half) add(word, meaning);
      // The Slovene `po` is the night, and also the start of its PM. It fits no hour.
      else if (word.length > 1 && meaning.hours!.some((hour) => !half.hours!.includes(hour))) add(word, { hours: [] });
    }
    // A word that `Intl` writes only at twelve sharp, such as `mediodía`.
    for (const word of [...formatters, ...narrow].flatMap((intl) => textsOf(intl, 12 * HOUR, 'dayPeriod'))) {
      add(word, { hours: [12], alone: true });
    }
    return lexiconOf(words, halves, 1);
  });
}

/** The day periods that some formatters write, by their keys, each with the hours that it covers. */
function dayPeriods(formatters: Intl.DateTimeFormat[]): Map<string, TimeWord> {
  const periods = new Map<string, TimeWord>();
  for (const intl of formatters.filter((each) => each.resolvedOptions().hour12)) {
    for (const hour of HOURS) {
      for (const key of textsOf(intl, hour * HOUR + 60_000, 'dayPeriod').map(keyOf)) {
        periods.set(key, { hours: [...(periods.get(key)?.hours ?? []), hour], loose: true });
      }
    }
  }
  return periods;
}

function everydayWords(locale: string): [string, TimeWord][] {
  const {
    noon,
    midnight,
    periods = {},
    opening,
    units,
    minutes,
    before,
    after,
  } = forLanguage(EVERYDAY_TIME_WORDS, locale) ?? {};
  const each = (cell: string | undefined, meaning: TimeWord) =>
    wordsIn(cell).map((word): [string, TimeWord] => [word, meaning]);
  const offsets = (cells: Record<string, number> = {}, before: boolean) =>
    Object.entries(cells).flatMap(([cell, minutes]) => each(cell, { offset: { minutes, before } }));
  return [
    ...each(noon, { hours: [12], alone: true }),
    ...each(midnight, { hours: [0], alone: true }),
    ...Object.entries(periods).flatMap(([part, cell]) =>
      each(cell, { hours: PARTS_OF_DAY[part as PartOfDay], loose: true }),
    ),
    ...each(opening, { opening: true }),
    ...each(units, {}),
    ...each(minutes, { minutes: true }),
    ...offsets(before, true),
    ...offsets(after, false),
  ];
}
