import { draftAt } from '../caret/cells.ts';
import type { Change, Draft, Format } from './format.ts';

/** The edit that a plain input would make. */
export function plainEdit({ text }: Draft, change: Change): Draft {
  const before = text.slice(0, change.start) + change.text;
  return draftAt(before + text.slice(change.end), before.length);
}

export function editTextOf<T>(format: Format<T>, value: T | null): string {
  return value === null ? '' : (format.editText?.(value) ?? format.format(value));
}

export function plainTextOf<T>(format: Format<T>, value: T | null): string {
  if (value === null) return '';
  return format.plainText?.(value) ?? (typeof value === 'object' ? format.format(value) : String(value));
}

export function sameValue<T>(format: Format<T>, a: T | null, b: T | null): boolean {
  if (Object.is(a, b)) return true;
  if (a === null || b === null) return false;
  return format.equals?.(a, b) ?? (typeof a === 'object' && plainTextOf(format, a) === plainTextOf(format, b));
}
