import { timeOf } from './days.ts';

/** How a locale lays out and names the parts of a calendar. Each function takes a day or a month in ISO. */
export interface CalendarLocale {
  /** Sunday is 0. */
  weekStart: number;
  /** The year is named before the month, as in Japanese. */
  yearFirst: boolean;
  number(value: number): string;
  fullDate(day: string): string;
  weekday(day: string): string;
  shortWeekday(day: string): string;
  month(month: string): string;
  monthAndYear(month: string): string;
}

/** From CLDR, for browsers whose `Intl.Locale` has no week data. The other regions start on Monday. */
const SUNDAY_REGIONS =
  'AG AS BD BR BS BT BW BZ CA CO DM DO ET GT GU HK HN ID IL IN IS JM JP KE KH KR LA MH MM MO MT MX MZ NI NP PA PE PH PK PR PT PY SA SG SV TH TT TW UM US VE VI WS YE ZA ZW';
const SATURDAY_REGIONS = 'AF BH DJ DZ EG IQ IR JO KW LY OM QA SD SY';

interface WeekInfo {
  firstDay: number;
}

export function weekStartOfRegion(region = '001'): number {
  if (region === 'MV') return 5;
  return SUNDAY_REGIONS.includes(region) ? 0 : SATURDAY_REGIONS.includes(region) ? 6 : 1;
}

function weekStartOf(tag: string): number {
  const locale: Intl.Locale & { getWeekInfo?(): WeekInfo; weekInfo?: WeekInfo } = new Intl.Locale(tag);
  const info = locale.getWeekInfo?.() ?? locale.weekInfo;
  return info ? info.firstDay % 7 : weekStartOfRegion(locale.maximize().region);
}

export function calendarLocale(tag: string, numberingSystem?: string): CalendarLocale {
  // A locale that the browser lacks becomes `en-US`, as in the text of the field.
  const locales = [tag, 'en-US'];
  const intl = (options: Intl.DateTimeFormatOptions) =>
    new Intl.DateTimeFormat(locales, { ...options, numberingSystem, calendar: 'gregory', timeZone: 'UTC' });
  function writer(options: Intl.DateTimeFormatOptions) {
    const { format } = intl(options);
    return (day: string) => format(timeOf(day));
  }
  const monthAndYear = { month: 'long', year: 'numeric' } as const;
  const order = intl(monthAndYear)
    .formatToParts(0)
    .map(({ type }) => type);
  // Arabic's short names of weekdays are whole words, which do not fit a column.
  const shortFits = writer({ weekday: 'short' })('2025-01-01').length <= 4;
  return {
    weekStart: weekStartOf(tag),
    yearFirst: order.indexOf('year') < order.indexOf('month'),
    number: new Intl.NumberFormat(locales, { numberingSystem, useGrouping: false }).format,
    fullDate: writer({ dateStyle: 'full' }),
    weekday: writer({ weekday: 'long' }),
    shortWeekday: writer({ weekday: shortFits ? 'short' : 'narrow' }),
    month: writer({ month: 'long' }),
    monthAndYear: writer(monthAndYear),
  };
}
