const isData = (value: unknown): value is Record<string, unknown> =>
  Array.isArray(value) ||
  (typeof value === 'object' && !!value && [Object.prototype, null].includes(Object.getPrototypeOf(value)));

/** Objects may refer to themselves, so below this depth only identity counts. */
const DEEPEST = 32;

/** Whether two values hold the same data. Instances other than dates are the same only if they are identical. */
export function sameData(a: unknown, b: unknown, depth = 0): boolean {
  if (a === b || Object.is(a, b)) return true;
  if (a instanceof Date && b instanceof Date) return a.getTime() === b.getTime();
  if (!isData(a) || !isData(b) || Array.isArray(a) !== Array.isArray(b) || depth > DEEPEST) return false;
  const keys = Object.keys(a);
  return keys.length === Object.keys(b).length && keys.every((key) => key in b && sameData(a[key], b[key], depth + 1));
}
