import { checkOption } from '../format/check-option.ts';
import { warnInDevelopment } from './warn.ts';

/** The locale to hand to `Intl`. One that the runtime lacks becomes `en-US`, never the runtime's own. */
export function resolveLocale(locale = 'en-US'): string {
  try {
    if (Intl.NumberFormat.supportedLocalesOf(locale).length) return locale;
  } catch {
    checkOption(false, 'locale', `be a language tag such as en-US, not "${locale}"`);
  }
  warnInDevelopment(`this runtime has no data for the locale "${locale}", so en-US is used.`);
  return 'en-US';
}
