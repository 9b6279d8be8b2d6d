import { sameParts, snapshot } from '@fieldwright/validators/internal';

/** A plain object, as opposed to a list or an instance. */
export const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && [Object.prototype, null].includes(Object.getPrototypeOf(value));

/** Equal by content. react-hook-form copies whatever it is given, so identity says nothing. */
export const isSame = (a: unknown, b: unknown): boolean => Object.is(a, b) || sameParts(snapshot(a), snapshot(b));

/** A copy that react-hook-form, which changes its values in place, cannot reach. Instances stay whole. */
export function copy<T>(value: T): T {
  if (Array.isArray(value)) return value.map(copy) as T;
  if (!isRecord(value)) return value;
  return Object.fromEntries(Object.entries(value).map(([key, part]) => [key, copy(part)])) as T;
}

/** `a`, `a.b` and `a.b.c` for `a.b.c`. */
export const pathsTo = (name: string): string[] =>
  name.split('.').map((_, index, keys) => keys.slice(0, index + 1).join('.'));
