import { isRecord } from './data.ts';

/** `items`, `0` and `sku`, for both `items.0.sku` and `items[0].sku`. */
export const keysOf = (name: string): string[] => name.split(/[.[\]'"]+/).filter(Boolean);

export const valueUnder = (root: unknown, name: string): unknown =>
  keysOf(name).reduce((node, key) => (node as Record<string, unknown> | undefined)?.[key], root);

/** The outermost list that a name is in, or else the name: `items` for `items.2.price`. */
export const unitOf = (name: string): string => name.replace(/\.\d+(\..*)?$/, '');

/** `a`, `a.b` and `a.b.c` for `a.b.c`. */
export const pathsTo = (name: string): string[] =>
  name.split('.').map((_, index, keys) => keys.slice(0, index + 1).join('.'));

/** `items.*.price` for `items.2.price`: what stays of a name when its row moves. */
export const patternOf = (name: string): string => name.replace(/\.\d+(?=\.|$)/g, '.*');

/** The innermost row that a name is in: `items.2` for `items.2.price`. Empty outside any list. */
export const rowPathOf = (name: string): string => /^.*\.\d+(?=\.)/.exec(name)?.[0] ?? '';

/** The path of every row among some values. A row keeps its identity while its list moves it. */
export function pathsOfRows(node: unknown, path = '', found = new Map<object, string>()): Map<object, string> {
  if (!Array.isArray(node) && !isRecord(node)) return found;
  for (const [key, child] of Object.entries(node)) {
    const childPath = path ? `${path}.${key}` : key;
    if (Array.isArray(node) && isRecord(child)) found.set(child, childPath);
    pathsOfRows(child, childPath, found);
  }
  return found;
}
