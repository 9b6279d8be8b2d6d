import { incomplete, invalid, type Failure } from '../format/result.ts';
import { ambiguous, misplacedSeparator, unfinishedNumber } from './issues.ts';
import type { Settings } from './settings.ts';
import { localDigits } from './write.ts';

/** What the separators among some digits turned out to mean. */
export interface Mantissa {
  whole: string;
  fraction: string;
  /** The index of the decimal sign, or -1. */
  point: number;
  /** More digits could still change what its one separator means. */
  unsettled: boolean;
}

/** The Arabic signs can each mean only one thing, so they also stand for a field's own unusual signs. */
export const DECIMAL = '٫';
export const GROUP = '٬';

/**
 * Decides which separator is the decimal sign, and checks the groups.
 * `places` is how many fraction digits the field takes; before an exponent, a lone separator is always decimal.
 */
export function readSeparators(
  text: string,
  settings: Settings,
  places: number,
  exponent: boolean,
): Mantissa | Failure {
  const separators = text.replace(/\d/g, '');
  if (!separators) return { whole: text, fraction: '', point: -1, unsettled: false };

  let point = text.indexOf(DECIMAL);
  let unsettled = false;
  if (point < 0) {
    point = Math.max(text.lastIndexOf('.'), text.lastIndexOf(','));
    const sign = text[point];
    if (sign && text.indexOf(sign) < point) point = -1;
    else if (sign && separators.length === 1 && !exponent) {
      const [head, tail] = text.split(sign) as [string, string];
      const isGroupSign = sign === settings.groupKey;
      const [primary, secondary] = settings.groupSizes;
      const ownHead = isGroupSign && /^[1-9]/.test(head) && head.length <= secondary;
      const shortHead = /^[1-9]\d{0,2}$/.test(head);
      unsettled = (shortHead && tail.length <= 3) || (ownHead && tail.length <= primary);
      if ((ownHead && tail.length === primary) || (shortHead && isGroupSign && tail.length === 3)) point = -1;
      else if (shortHead && tail.length === 3 && !(sign === settings.decimalKey && places >= 3)) {
        return bothReadings(head, tail, settings);
      } else if (shortHead && isGroupSign && tail.length > Math.max(3, places)) {
        return bothReadings(head, tail, settings);
      }
    }
  }

  const integer = point < 0 ? text : text.slice(0, point);
  const fraction = point < 0 ? '' : text.slice(point + 1);
  if (/\D/.test(fraction)) return invalid(misplacedSeparator());
  const sign = /\D/.exec(integer)?.[0];
  if (!sign) return { whole: integer, fraction, point, unsettled };

  const groups = integer.split(sign);
  const whole = groups.join('');
  const missing = /^[1-9]\d*$/.test(whole) ? missingDigits(groups, settings) : Infinity;
  if (!missing) return { whole, fraction, point, unsettled };
  return missing < Infinity && point < 0 && !exponent ? incomplete(unfinishedNumber()) : invalid(misplacedSeparator());
}

/** How many digits the last group lacks to be threes, the Indian pattern or the field's own; `Infinity` if none fits. */
function missingDigits([first, ...rest]: string[], settings: Settings): number {
  const last = rest.pop()!;
  const patterns: Settings['groupSizes'][] = [[3, 3], [3, 2], settings.groupSizes];
  return Math.min(
    ...patterns.map(([primary, secondary]) => {
      const fits = first && first.length <= secondary && rest.every((group) => group.length === secondary);
      return fits && last.length <= primary ? primary - last.length : Infinity;
    }),
  );
}

/** Each reading is written so that it cannot be taken for the other: no group sign, and never three decimals. */
export function bothReadings(head: string, tail: string, settings: Settings): Failure {
  const fraction = tail.replace(/0+$/, '').replace(/^\d{3}$/, '$&0');
  const asFraction = (head || '0') + (fraction && settings.decimal + fraction);
  return invalid(ambiguous(localDigits(head + tail, settings), localDigits(asFraction, settings)));
}
