import { ANY_SIZE } from './look.ts';
import type { Settings } from './settings.ts';
import { digitsIn } from './signs.ts';
import { grouped } from './write.ts';

/** A number that is written exactly as the field lays it out, such as `$1,234.5`. */
export interface OwnLayout {
  whole: string;
  fraction: string;
  /** The range of the text that is between the prefix and the suffix. */
  from: number;
  to: number;
}

/** Three digits after a sign may be a group, which only the full reading rules can decide. */
const SHORT_FRACTION = /^\d{0,2}$/;

/**
 * A shortcut for the usual text on screen, which is read on every key. It gives `undefined` for any text that could
 * need a reading rule, a negative number included. For the others, the rules give the same result more slowly.
 */
export function readOwnLayout(text: string, settings: Settings): OwnLayout | undefined {
  const [prefix, suffix] = settings.affixes(false, ANY_SIZE, true);
  if (!text.startsWith(prefix) || !text.endsWith(suffix)) return undefined;
  const from = prefix.length;
  const to = text.length - suffix.length;
  const body = text.slice(from, to);
  const point = body.indexOf(settings.decimal);
  const integer = point < 0 ? body : body.slice(0, point);
  const fraction = body.slice(integer.length + 1);
  const whole = digitsIn(integer);
  const isOwn = whole && grouped(whole, settings) === integer && SHORT_FRACTION.test(fraction);
  return isOwn ? { whole, fraction, from, to } : undefined;
}
