import { pathsTo } from '@fieldwright/react/internal';
import { get, set } from 'react-hook-form';

/** The objects that `fill` has made, each with what stood in its place. */
const made = /* @__PURE__ */ new WeakMap<object, unknown>();

const parentsOf = (name: string) => pathsTo(name).slice(0, -1);

/** Whether a name lies in an object that is `null`, as `address.city` does in `{ address: null }`. */
export const isUnderNull = (root: object, name: string): boolean =>
  parentsOf(name).some((path) => get(root, path) === null);

/** The value under a name. Under a `null` there is none, although version 7.55's `get` gives `null` there. */
export function valueIn(root: object, name: string): unknown {
  const value: unknown = get(root, name);
  return value === null && isUnderNull(root, name) ? undefined : value;
}

export const lacksParent = (root: object, name: string): boolean => parentsOf(name).some((path) => !get(root, path));

/** Sets a value, and makes the objects that lead to it. */
export function fill(root: object, name: string, value: unknown): void {
  const before = parentsOf(name).map((path) => [path, valueIn(root, path)] as const);
  set(root, name, value);
  for (const [path, parent] of before) if (!parent) made.set(get(root, path), parent);
}

/** Takes a value out, with each object that `fill` made and that is now empty. */
export function unfill(root: object, name: string): void {
  const path = parentsOf(name).at(-1);
  const parent: object | undefined = path ? get(root, path) : root;
  if (!parent) return;
  Reflect.deleteProperty(parent, name.slice(name.lastIndexOf('.') + 1));
  if (!path || !made.has(parent) || Object.keys(parent).length) return;
  if (made.get(parent) === null) set(root, path, null);
  else unfill(root, path);
}
