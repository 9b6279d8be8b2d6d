import { sameParts, snapshot } from '@fieldwright/validators/internal';

/** A plain object, as opposed to a list or an instance. */
export const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && [Object.prototype, null].includes(Object.getPrototypeOf(value));

/** Equal by content. A form library may copy whatever it is given, so identity says nothing. */
export const isSame = (a: unknown, b: unknown): boolean => Object.is(a, b) || sameParts(snapshot(a), snapshot(b));

/** Whether a value is that of a field with nothing in it. */
export const isEmpty = (value: unknown): boolean => (Array.isArray(value) ? !value.length : (value ?? '') === '');

/** A copy that a form library, which may change its values in place, cannot reach. Instances stay whole. */
export function copy<T>(value: T): T {
  if (!Array.isArray(value) && !isRecord(value)) return value;
  const parts = Object.fromEntries(Object.entries(value).map(([key, part]) => [key, copy(part)]));
  // A list of errors has the key `root` beside its indexes.
  return (Array.isArray(value) ? Object.assign(new Array(value.length), parts) : parts) as T;
}
