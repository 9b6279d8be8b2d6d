import { digitWriter, gregorian } from '../parts/intl.ts';
import { createCache } from '../runtime/cache.ts';
import { resolveLocale } from '../runtime/locale.ts';
import { normalize } from '../text/normalize.ts';
import { ISO_ORDER, widthOf, type DatePart } from './calendar.ts';

/** How a locale writes a date in digits. All but two customs, which it lacks, comes from `Intl`. */
export interface DateLook {
  locale: string;
  order: DatePart[];
  /** The order of a text that starts with its year, and of one that ends with it, if the locale has such a form. */
  yearFirst: DatePart[];
  yearLast: DatePart[] | undefined;
  separator: string;
  /** Each separator that the locale's numeric forms have. */
  signs: string;
  /** The full stop that closes a date in Hungarian, Croatian or Korean. */
  ending: string;
  placeholder: string;
  /** Whether a two-digit year is safe to read. Where years are also counted another way, `68` is not 1968. */
  shortYears: boolean;
  /** Years are also counted from 1912, as in Taiwan, where `78` is 1989. */
  minguo: boolean;
  /** The years of the locale's own calendar, such as 2569 in Thailand. They are never read as Gregorian ones. */
  ownYears: RegExp | undefined;
  /** A slash stands between a day and its month, though the year usually comes first: `14/6-25` in Sweden. */
  slashAfterDay: boolean;
  writeDigits(text: string): string;
}

/** The calendars and regions that count years another way, and the years of the last century or so and the next. */
const OWN_YEARS: [where: RegExp, years: RegExp][] = [
  [/buddhist|TH|LA|KH/, /^(24[4-9]|2[56]\d)\d$/],
  [/persian|islamic|IR|AF|SA/, /^1[345]\d\d$/],
  [/hebrew|IL/, /^5[678]\d\d$/],
];

const cache = createCache<DateLook>();

export function dateLookOf(locale: string | undefined, numberingSystem: string | undefined): DateLook {
  return cache(`${locale} ${numberingSystem}`, () => askIntl(resolveLocale(locale), numberingSystem));
}

function askIntl(locale: string, numberingSystem: string | undefined): DateLook {
  const padded = formOf(locale, { year: 'numeric', month: '2-digit', day: '2-digit' });
  const short = formOf(locale, { dateStyle: 'short' });
  // Where the two put the year at different ends, the padded form is mostly a default that the locale never set.
  // Kyrgyz did set its year-day-month, which must be on show because it looks like ISO.
  const sameEnd = (padded.order[0] === 'year') === (short.order[0] === 'year');
  const own = sameEnd || `${padded.order}` === 'year,day,month' ? padded : short;
  const { calendar } = new Intl.DateTimeFormat(locale).resolvedOptions();
  const { region } = new Intl.Locale(locale).maximize();
  const minguo = region === 'TW';
  const orders = [own, padded, short, formOf(locale, {})].map((form) => form.order);
  return {
    ...own,
    locale,
    yearFirst: own.order[0] === 'year' ? own.order : ISO_ORDER,
    yearLast: orders.find((order) => order[2] === 'year'),
    placeholder: lettersOf(locale, own.order).join(own.separator) + own.ending,
    signs: [...new Set([own.separator, short.separator])].join(''),
    minguo,
    ownYears: OWN_YEARS.find(([where]) => where.test(`${calendar} ${region}`))?.[1],
    slashAfterDay: region === 'SE' && own.order[0] === 'year',
    shortYears: !minguo && region !== 'SA' && /gregory|iso8601/.test(calendar) && `${own.order}` === `${short.order}`,
    writeDigits: digitWriter(locale, numberingSystem),
  };
}

/** Keeps only punctuation: words and direction marks differ between runtimes, and get in the caret's way. */
function formOf(locale: string, options: Intl.DateTimeFormatOptions) {
  const parts = gregorian(locale, options).formatToParts(0);
  const order = parts.map(({ type }) => type).filter((type): type is DatePart => ISO_ORDER.includes(type as DatePart));
  const between = normalize(parts[parts.findIndex(({ type }) => type === order[0]) + 1]!.value);
  return {
    order,
    separator: /^(\. ?|[/-])$/.test(between) ? between : '/',
    ending: parts.at(-1)!.value === '.' ? '.' : '',
  };
}

/** `TT`, `MM` and `JJJJ` in German, `年`, `月` and `日` in Japanese; English where initials would not tell parts apart. */
function lettersOf(locale: string, order: DatePart[]): string[] {
  const fields = new Intl.DisplayNames(locale, { type: 'dateTimeField' });
  const names = order.map((part) => fields.of(part) ?? part);
  if (names.every((name) => name.length === 1)) return names;
  const initials = names.map((name) => name[0]!.toUpperCase());
  const telling = new Set(initials).size === 3 && /^\p{Lu}{3}$/u.test(initials.join(''));
  return order.map((part, index) => (telling ? initials[index]! : part[0]!.toUpperCase()).repeat(widthOf(part)));
}
