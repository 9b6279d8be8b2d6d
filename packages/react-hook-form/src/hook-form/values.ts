import { sameParts, snapshot } from '@fieldwright/validators/internal';

/** A plain object, as opposed to a list or an instance. */
export const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && [Object.prototype, null].includes(Object.getPrototypeOf(value));

/** Equal by content. react-hook-form copies whatever it is given, so identity says nothing. */
export const isSame = (a: unknown, b: unknown): boolean => Object.is(a, b) || sameParts(snapshot(a), snapshot(b));

/** A copy that react-hook-form, which changes its values in place, cannot reach. Instances stay whole. */
export function copy<T>(value: T): T {
  if (!Array.isArray(value) && !isRecord(value)) return value;
  const parts = Object.fromEntries(Object.entries(value).map(([key, part]) => [key, copy(part)]));
  // A list of errors has the key `root` beside its indexes.
  return (Array.isArray(value) ? Object.assign(new Array(value.length), parts) : parts) as T;
}

/** `a`, `a.b` and `a.b.c` for `a.b.c`. */
export const pathsTo = (name: string): string[] =>
  name.split('.').map((_, index, keys) => keys.slice(0, index + 1).join('.'));

/** `items.*.price` for `items.2.price`: what stays of a name when its row moves. */
export const patternOf = (name: string): string => name.replace(/\.\d+(?=\.|$)/g, '.*');

/** The innermost row that a name is in: `items.2` for `items.2.price`. Empty outside any list. */
export const rowPathOf = (name: string): string => /^.*\.\d+(?=\.)/.exec(name)?.[0] ?? '';

/** The path of every row among some values. A row keeps its identity while `useFieldArray` moves it. */
export function pathsOfRows(node: unknown, path = '', found = new Map<object, string>()): Map<object, string> {
  if (!Array.isArray(node) && !isRecord(node)) return found;
  for (const [key, child] of Object.entries(node)) {
    const childPath = path ? `${path}.${key}` : key;
    if (Array.isArray(node) && isRecord(child)) found.set(child, childPath);
    pathsOfRows(child, childPath, found);
  }
  return found;
}
