import type { ParseResult } from '../format/format.ts';
import { invalid, issue } from '../format/result.ts';

/** The earliest and latest value. ISO dates and times of one length compare as text. */
export interface Bounds {
  min: string;
  max: string;
}

export const clamp = (value: string, { min, max }: Bounds): string => (value < min ? min : value > max ? max : value);

/** A value as a result, or the bound that it passes, written as the field writes it. */
export function within(value: string, { min, max }: Bounds, write: (value: string) => string): ParseResult<string> {
  if (value < min) {
    return invalid(issue('too-small', 'Enter {limit} or later', { min, limit: write(min), variant: 'time' }));
  }
  if (value > max) {
    return invalid(issue('too-large', 'Enter {limit} or earlier', { max, limit: write(max), variant: 'time' }));
  }
  return { status: 'valid', value };
}

/** Moves a part by `by` within `count` values from `first`, going round at the ends. */
export const wrap = (part: number, by: number, first: number, count: number): number =>
  ((((part - first + by) % count) + count) % count) + first;
