import type { EditableFormat } from '../format/format.ts';
import { partsFormat } from '../parts/parts-format.ts';
import { fromIso, toIso } from './clock.ts';
import { stepTime, timeRules } from './edit.ts';
import { readTime } from './read.ts';
import { timeSettingsOf, writeTime, type TimeFormatOptions } from './settings.ts';

/** A time of day, shown on the locale's 12- or 24-hour clock. The value looks like `'21:30'`. */
export function timeFormat(options: TimeFormatOptions = {}): EditableFormat<string> {
  const settings = timeSettingsOf(options);
  const { hour12, seconds, separator, periods, withPeriod } = settings;
  const digits = ['hh', 'mm', ...(seconds ? ['ss'] : [])].join(separator);
  const exact = (value: string) => JSON.stringify(fromIso(value) ?? value);
  return partsFormat({
    bounds: settings,
    rules: timeRules(settings),
    write(value) {
      const time = fromIso(value);
      return time && writeTime(time, settings);
    },
    read(text, committed) {
      const time = readTime(text, settings, committed);
      return 'issue' in time ? time : toIso(time, seconds);
    },
    step: (draft, direction, large) => stepTime(draft, direction, large, settings),
    // A database gives `21:30:00` back for `21:30`.
    equals: (a, b) => exact(a) === exact(b),
    hints: {
      // A number pad has no letters for the day period.
      inputMode: hour12 ? 'text' : 'numeric',
      autoComplete: 'off',
      spellCheck: false,
      dir: hour12 && /[\u0590-\u08ff]/.test(periods[0]) ? 'rtl' : 'ltr',
      placeholder: hour12 ? withPeriod(digits, periods.join('/')) : digits,
    },
  });
}
