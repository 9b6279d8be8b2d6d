import { draftAt } from '../caret/cells.ts';
import type { Draft } from '../format/format.ts';
import { clamp, wrap } from '../parts/bounds.ts';
import { draftInPart, type PartRules } from '../parts/edit-parts.ts';
import { normalize } from '../text/normalize.ts';
import { fromIso, toIso } from './clock.ts';
import { cut } from './parts.ts';
import { mayGrow, readTime, timeTokens } from './read.ts';
import { writeTime, type TimeSettings } from './settings.ts';

/** The digits of a time, from the hour to the last part. */
const DIGITS = /\p{Nd}+(?:[:.]\p{Nd}+)+/u;

export function timeRules(settings: TimeSettings): PartRules {
  const { separator, seconds, writeDigits } = settings;

  function whole(text: string): string | undefined {
    const read = readTime(text, settings, false);
    return 'issue' in read ? undefined : writeTime(read, settings);
  }

  function findUnusable(text: string) {
    const read = readTime(text, settings, false);
    return 'issue' in read && /^(not-a-time|time-with-zone)$/.test(read.issue.code) ? read.issue : undefined;
  }

  function arrange(keys: string): string {
    const text = normalize(keys);
    if (!/^\d[\d :.,]*$/.test(text)) {
      // A day period finishes the time, and its first letter is enough.
      const last = timeTokens(text, settings).at(-1);
      const finished = last?.kind === 'word' && last.meaning.hours;
      return (finished && whole(text)) || keys;
    }
    if (mayGrow(text)) return writeDigits(text);
    if (/^\d+$/.test(text)) return writeDigits(cut(text).join(separator));
    if (/^\d\d?\D\d{3,4}$/.test(text)) return writeDigits(text.replace(/\D(\d\d)/, `${separator}$1${separator}`));
    // A space stays until a digit follows it, since it may be on the way to a word.
    return /\d{3}|[:.,] *[:.,]/.test(text) ? keys : writeDigits(text.replace(/ *[:.,] *| +(?=\d)/g, separator));
  }

  return {
    writeDigits,
    findUnusable,
    whole: (text) => whole(text) ?? (DIGITS.test(text) && !findUnusable(text) ? text.trim() : undefined),
    layOut: (keys) => draftAt(arrange(keys.trimStart())),
    fits: (digits, index) => digits.length <= 2 && index <= (seconds ? 2 : 1) && (index > 0 || Number(digits) < 24),
    retype(text, letter) {
      const digits = DIGITS.exec(text)?.[0];
      const [word] = timeTokens(letter, settings);
      // After a space, a letter starts another word, such as a time zone.
      const switches = digits && word?.kind === 'word' && word.meaning.hours && !text.endsWith(' ');
      return switches ? `${digits} ${letter}` : undefined;
    },
  };
}

/** Steps the part under the caret, which goes round without carrying. Hours run through both day periods. */
export function stepTime(draft: Draft, direction: 1 | -1, large: boolean, settings: TimeSettings): Draft | undefined {
  const time = readTime(draft.text, settings, true);
  if ('issue' in time) return undefined;
  const groups = [...draft.text.matchAll(/\p{Nd}+/gu)];
  const under = groups.findIndex((group) => draft.start <= group.index + group[0].length);
  const beforeDigits = draft.start < (groups[0]?.index ?? 0);
  const onPeriod = settings.hour12 && (under < 0 || beforeDigits);
  const index = under < 0 ? Math.max(groups.length - 1, 0) : Math.min(under, settings.seconds ? 2 : 1);

  if (onPeriod) time.hour = wrap(time.hour, 12, 0, 24);
  else if (index === 0) time.hour = wrap(time.hour, direction * (large ? 6 : 1), 0, 24);
  else if (index === 1) time.minute = wrap(time.minute, direction * Math.max(settings.step, large ? 15 : 1), 0, 60);
  else time.second = wrap(time.second, direction * (large ? 15 : 1), 0, 60);

  const text = writeTime(fromIso(clamp(toIso(time, settings.seconds), settings))!, settings);
  if (onPeriod) return draftAt(text, /^\p{Nd}/u.test(text) ? text.length : 0);
  return draftInPart(text, index, draft.start);
}
