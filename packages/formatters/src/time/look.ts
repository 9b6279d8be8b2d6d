import { digitWriter, gregorian, textsOf } from '../parts/intl.ts';
import { createCache } from '../runtime/cache.ts';
import { resolveLocale } from '../runtime/locale.ts';

/** How a locale writes a time. All of it comes from `Intl`. */
export interface TimeLook {
  locale: string;
  /** Whether the locale's own clock has 12 hours. */
  usually12: boolean;
  separator: string;
  /** Whether the locale writes five past nine as `9:5`, as Yoruba does. */
  unpadded: boolean;
  periods: [am: string, pm: string];
  /** Puts a day period on its side of a time. */
  withPeriod(time: string, period: string): string;
  writeDigits(text: string): string;
}

export const HOUR = 3_600_000;

const cache = createCache<TimeLook>();

export function timeLookOf(locale: string | undefined, numberingSystem: string | undefined): TimeLook {
  return cache(`${locale} ${numberingSystem}`, () => askIntl(resolveLocale(locale), numberingSystem));
}

function askIntl(locale: string, numberingSystem: string | undefined): TimeLook {
  const own = gregorian(locale, { hour: 'numeric', minute: '2-digit' });
  const twelve = gregorian(locale, { hour: 'numeric', minute: '2-digit', hourCycle: 'h12' });
  const parts = twelve.formatToParts(0);
  const at = parts.findIndex(({ type }) => type === 'dayPeriod');
  const first = at >= 0 && at < parts.findIndex(({ type }) => type === 'hour');
  // Node writes U+202F where Chromium writes a plain space, so every space becomes U+00A0.
  const space = first && parts[at + 1]!.type === 'hour' ? '' : '\u00a0';
  const periodAt = (hour: number) => textsOf(twelve, hour * HOUR, 'dayPeriod')[0]?.replace(/\s/g, '\u00a0');
  return {
    locale,
    usually12: !!own.resolvedOptions().hour12,
    separator: textsOf(own, 0, 'literal').includes('.') ? '.' : ':',
    unpadded: textsOf(gregorian(locale, { timeStyle: 'short' }), 0, 'minute')[0]!.length < 2,
    // Node's data has AM and PM for Korean, where Chromium's has the Korean words.
    periods: /^ko\b/i.test(locale) ? ['오전', '오후'] : [periodAt(9) ?? 'AM', periodAt(15) ?? 'PM'],
    withPeriod: (time, period) => (first ? period + space + time : time + space + period),
    writeDigits: digitWriter(locale, numberingSystem),
  };
}
