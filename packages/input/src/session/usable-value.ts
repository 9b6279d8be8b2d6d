import { warnInDevelopment } from '@fieldwright/formatters/internal';

/** A value from the app, with every kind of nothing as `null`. */
export function usableValue<T>(value: T | null | undefined): T | null {
  if (typeof value !== 'number' || Number.isFinite(value)) return value ?? null;
  warnInDevelopment(`a field was given the value ${value}, and shows it as empty. Use null for no value.`);
  return null;
}
