import type { EditableFormat } from '../format/format.ts';
import { partsFormat } from '../parts/parts-format.ts';
import { fromIso, toIso } from './calendar.ts';
import { dateRules, stepDate } from './edit.ts';
import { readDate } from './read.ts';
import { dateSettingsOf, writeDate, type DateFormatOptions } from './settings.ts';

/** A Gregorian date, written in the locale's order. The value looks like `'2025-01-31'`. */
export function dateFormat(options: DateFormatOptions = {}): EditableFormat<string> {
  const settings = dateSettingsOf(options);
  return partsFormat({
    bounds: settings,
    rules: dateRules(settings),
    write(value) {
      const date = fromIso(value);
      return date && writeDate(date, settings);
    },
    read(text, committed) {
      const date = readDate(text, settings, committed);
      return 'issue' in date ? date : toIso(date);
    },
    step: (draft, direction, large) => stepDate(draft, direction, large, settings),
    hints: { inputMode: 'numeric', spellCheck: false, dir: 'ltr', placeholder: settings.placeholder },
  });
}
