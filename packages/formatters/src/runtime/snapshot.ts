/**
 * A value as a flat list of its parts. Lists compare by content, and do not change when the value is changed in
 * place, as react-hook-form does. Instances other than dates stay whole, so two files are never the same.
 */
export function snapshot(value: unknown, parts: unknown[] = [], within: unknown[] = []): unknown[] {
  const kind: unknown = value && Object.getPrototypeOf(value);
  if (value instanceof Date) parts.push(Date, +value);
  else if ((kind === Object.prototype || kind === Array.prototype) && !within.includes(value)) {
    const keys = Object.keys(value as object).sort();
    parts.push(kind, keys.length);
    for (const key of keys) {
      parts.push(key);
      snapshot((value as Record<string, unknown>)[key], parts, [...within, value]);
    }
  } else parts.push(value);
  return parts;
}

export const sameParts = (a: unknown[], b: unknown[]): boolean =>
  a.length === b.length && a.every((part, at) => part === b[at] || Object.is(part, b[at]));
