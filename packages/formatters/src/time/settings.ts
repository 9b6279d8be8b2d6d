import { checkChoice, checkCount, checkOption } from '../format/check-option.ts';
import type { Bounds } from '../parts/bounds.ts';
import { pad } from '../parts/intl.ts';
import { fromIso, toIso, type ClockTime } from './clock.ts';
import { timeLookOf, type TimeLook } from './look.ts';

/** Options of `timeFormat`. */
export interface TimeFormatOptions {
  /**
   * A language tag, which sets the 12- or 24-hour clock, the separator and the words for AM and PM. Default: `en-US`.
   */
  locale?: string;
  /** `true` shows a 12-hour clock, and `false` a 24-hour one. Input is accepted in both. Default: the locale's. */
  hour12?: boolean;
  /** Includes seconds in the value: `'21:30:05'`. If the person enters none, they are zero. */
  seconds?: boolean;
  /** The earliest time, as `HH:mm` or `HH:mm:ss`. */
  min?: string | null;
  /** The latest time, as `HH:mm` or `HH:mm:ss`. */
  max?: string | null;
  /** The minutes that an arrow key adds or subtracts, from 1 to 30. Any minute can be typed. Default: 1. */
  step?: number;
  /** The digits to write, such as `'latn'`. Digits of every script are read. */
  numberingSystem?: string;
}

/** A time format's options, checked and merged with its locale's look. */
export interface TimeSettings extends TimeLook, Bounds {
  hour12: boolean;
  seconds: boolean;
  step: number;
}

export function timeSettingsOf(options: TimeFormatOptions): TimeSettings {
  const look = timeLookOf(options.locale, options.numberingSystem);
  const { hour12 = look.usually12, seconds = false, step = 1 } = options;
  checkChoice(hour12, 'hour12', [true, false]);
  checkChoice(seconds, 'seconds', [true, false]);
  checkCount(step, 'step', 1, 30);

  function bound(name: 'min' | 'max', otherwise: string): string {
    const time = fromIso(options[name] || otherwise);
    checkOption(time, name, 'be a time written as HH:mm or HH:mm:ss');
    checkOption(seconds || name === 'max' || !time.second, name, 'be a whole minute, unless "seconds" is set');
    return toIso(time, seconds);
  }
  const [min, max] = [bound('min', '00:00'), bound('max', '23:59:59')];
  checkOption(min <= max, 'min', 'not be after max');
  return { ...look, hour12, seconds, step, min, max };
}

/** Seconds that a field does not hold are still written if an owner's value has them: nothing is hidden. */
export function writeTime({ hour, minute, second }: ClockTime, settings: TimeSettings): string {
  const { hour12, seconds, separator, periods, withPeriod, writeDigits } = settings;
  const parts = [hour12 ? hour % 12 || 12 : pad(hour), pad(minute), ...(seconds || second ? [pad(second)] : [])];
  const time = writeDigits(parts.join(separator));
  return hour12 ? withPeriod(time, periods[hour < 12 ? 0 : 1]) : time;
}
