import type { Issue } from '../format/format.ts';
import { issue, notAllowed } from '../format/result.ts';
import { findRefused } from '../text/characters.ts';
import { normalize } from '../text/normalize.ts';

export const notAnExpiry = (): Issue => issue('expiry', 'Enter the month and the year, like 03/30');

/** Writes every run of separators as one slash and puts the month first, or names the character that has no place. */
export function tidyExpiry(text: string): string | Issue {
  const tidy = normalize(text)
    .trim()
    .replace(/[ /.-]+/g, '/');
  const refused = findRefused(tidy, /[\d/]/);
  return refused === undefined ? tidy.replace(/^(\d{4})\/(\d\d?)$/, '$2/$1') : notAllowed(refused);
}

/** Splits tidy text into its month and year. `year` is `undefined` until the month has ended. */
export function splitExpiry(tidy: string): { month: string; year?: string } | undefined {
  // No month of two digits starts with 2 to 9, so such a digit is a whole month.
  const match = tidy.includes('/') ? /^(\d{0,2})\/(\d{0,4})$/.exec(tidy) : /^([2-9]|\d{0,2})(\d{1,4})?$/.exec(tidy);
  return match ? { month: match[1]!, year: match[2] } : undefined;
}
