import { checkOption, issue } from '@fieldwright/formatters/internal';
import type { Options, Rule, RuleIssue } from '../engine/rule.ts';
import { fileRule, type FileInfo, type Files } from './file-rule.ts';

const UNITS = ['byte', 'kilobyte', 'megabyte', 'gigabyte', 'terabyte'];

/** A number of bytes as a person reads it: `1.5 MB`. A kilobyte is 1,000 bytes. */
export function fileSizeText(bytes: number, locale = 'en-US', round = Math.round): string {
  const tenthsIn = (power: number) => round((bytes * 10) / 1000 ** power);
  let power = 0;
  while (power < UNITS.length - 1 && tenthsIn(power) >= 10_000) power++;
  // The short form for bytes has no plural in English: "500 byte".
  const unitDisplay = power ? 'short' : 'long';
  const format = new Intl.NumberFormat(locale, { style: 'unit', unit: UNITS[power], unitDisplay });
  // Runtimes differ in the kind of space, and a server must write what a browser does.
  return format.format(tenthsIn(power) / 10).replace(/\s/g, '\u00a0');
}

/** Throws unless an option is a number of bytes. */
export function checkFileSize(bytes: number, name: string): void {
  checkOption(typeof bytes === 'number' && bytes >= 0, name, 'be a number of bytes');
}

/** The issue of a file of more than `max` bytes. */
export function fileSizeIssue({ name, size }: FileInfo, max: number, locale?: string): RuleIssue | undefined {
  if (size <= max) return undefined;
  // Rounded down, so that a file of the size in the message is never refused.
  const limit = fileSizeText(max, locale, Math.floor);
  return issue('file-too-large', '“{name}” is too large. Choose a file of {limit} or less', { name, size, max, limit });
}

/** A file, or each file of a list, has at most `max` bytes. Codes: `file-too-large`, `not-a-file`. */
export function maxFileSize<T>(max: number, options?: Options): Rule<T, Files<T>> {
  checkFileSize(max, 'max');
  return fileRule((file, locale) => fileSizeIssue(file, max, locale), options);
}
