import type { Issue } from '@fieldwright/formatters';
import { issue, warnInDevelopment } from '@fieldwright/formatters/internal';

/** A value from the app, with every kind of nothing as `null`. */
export function usableValue<T>(value: T | null | undefined): T | null {
  if (typeof value !== 'number' || Number.isFinite(value)) return value ?? null;
  warnInDevelopment(`a field was given the value ${value}, and shows it as empty. Use null for no value.`);
  return null;
}

/** Whether a format may fairly write a value as no text, as it may `[]` or `{ from: null }`. A date is never blank. */
export function isBlank(value: unknown): boolean {
  if (!value) return true;
  if (typeof value !== 'object' || value instanceof Date) return false;
  return Object.values(value).every((part) => !part);
}

/** The text of a value that the format cannot write, so that the person can see it and replace it. */
export const rawTextOf = (value: unknown): string => (value instanceof Date && value.toJSON()) || String(value);

/** The issue of a value from the app that has the wrong type for its field. */
export const unusableValue = (): Issue => issue('unusable-value', 'This value cannot be used. Enter it again');
