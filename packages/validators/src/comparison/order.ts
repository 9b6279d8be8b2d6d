import { compareDecimals, toDecimal } from '@fieldwright/formatters/internal';
import { dayOf, instantOf, isIsoDate, isIsoMonth, isIsoTime } from './moments.ts';

/** A number, an exact decimal string, an ISO date, month or time, or a `Date`. */
export type Bound = number | bigint | string | Date;

/** What a bound measures. */
export type Scale = 'number' | 'date' | 'time';

const decimalOf = (value: unknown) =>
  ['number', 'string', 'bigint'].includes(typeof value) ? toDecimal(value) : undefined;

export function scaleOf(bound: unknown): Scale | undefined {
  if (typeof bound === 'number') return Number.isNaN(bound) ? undefined : 'number';
  if (decimalOf(bound)) return 'number';
  if (isIsoTime(bound)) return 'time';
  return dayOf(bound) || isIsoMonth(bound) ? 'date' : undefined;
}

function compareNumbers(value: unknown, bound: Bound): number | undefined {
  if (Number.isFinite(value) && typeof bound === 'number') return (value as number) - bound;
  const decimal = decimalOf(value);
  if (!decimal) return undefined;
  const limit = decimalOf(bound);
  return limit ? compareDecimals(decimal, limit) : -Number(bound);
}

/** What ends a time that is an instant. */
const OFFSET = /(Z|[+-]\d\d:?\d\d)$/i;

const compareText = (a: string, b: string) => (a < b ? -1 : Number(a > b));

function compareTimes(value: unknown, bound: Bound): number | undefined {
  const digits = (time: string) => time.replace(/\D/g, '').padEnd(15, '0');
  return isIsoTime(value) ? compareText(digits(value), digits(String(bound))) : undefined;
}

/**
 * Compares as finely as both sides allow: by instant, by day or by month. A bound without an offset is read on the
 * value's own clock. The machine's zone differs between server and browser, and may skip that very hour.
 */
function compareDates(value: unknown, bound: Bound): number | undefined {
  const byClock = typeof value === 'string' && typeof bound === 'string' && !OFFSET.test(bound);
  const [instant, limit] = [value, bound].map((side) =>
    instantOf(byClock ? `${side}`.replace(OFFSET, '') + 'Z' : side),
  );
  if (instant !== undefined && limit !== undefined) return instant - limit;
  const [a, b] = [value, bound].map((side) => (isIsoMonth(side) ? side : dayOf(side)));
  return a && b ? compareText(a.slice(0, b.length), b.slice(0, a.length)) : undefined;
}

/** Below zero if the value is under the bound, above if over; `undefined` if it is not on that scale. */
export function compare(scale: Scale, value: unknown, bound: Bound): number | undefined {
  return (scale === 'number' ? compareNumbers : scale === 'time' ? compareTimes : compareDates)(value, bound);
}

/** The bound as a value of the same kind, which a field can write in its own format. */
export const boundLike = (value: unknown, bound: Bound): Bound =>
  isIsoDate(value) ? (dayOf(bound) ?? bound) : typeof bound === 'bigint' ? String(bound) : bound;
