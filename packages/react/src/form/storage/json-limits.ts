import { isRecord } from '../values/data.ts';

const isObject = (value: unknown): value is object => typeof value === 'object' && value !== null;

/** Whether JSON drops what an object holds: it writes a `Set`, a `Map`, a `File` or private fields as `{}`. */
function losesContent(value: unknown): boolean {
  if (!isObject(value) || 'toJSON' in value || Array.isArray(value) || isRecord(value)) return false;
  return Object.prototype.toString.call(value) !== '[object Object]' || !Object.keys(value).length;
}

/** Names the first thing in a value that JSON cannot carry, if there is one. */
export function lostInJson(value: unknown): string | undefined {
  let lost: string | undefined;
  try {
    JSON.stringify(value, (_, part: unknown) => {
      if (losesContent(part)) lost ??= `a ${(part as object).constructor.name}`;
      else if (typeof part === 'bigint') lost ??= 'a bigint';
      else if (part === Infinity || part === -Infinity) lost ??= String(part);
      return lost ? undefined : part;
    });
  } catch {
    return 'a value that refers to itself';
  }
  return lost;
}

/** Stored data may hold `{}` where a `Set` was written. Each such part gives way to the fallback's, and the rest stays. */
export function withoutLostParts(value: unknown, fallback: unknown): unknown {
  if (Array.isArray(value) && Array.isArray(fallback) && fallback.length) {
    return value.map((item, index) => withoutLostParts(item, fallback[index] ?? fallback[0]));
  }
  if (!isRecord(value)) return value;
  if (losesContent(fallback)) return fallback;
  if (!isRecord(fallback)) return value;
  return Object.fromEntries(Object.entries(value).map(([key, part]) => [key, withoutLostParts(part, fallback[key])]));
}

/** Whether two values are the same as JSON, with the content of each `Set` and `Map` written out. */
export function sameWrittenOut(a: unknown, b: unknown): boolean {
  function writeOut(_: string, part: unknown): unknown {
    if (part instanceof Set || part instanceof Map) return [...part];
    return typeof part === 'bigint' || part instanceof RegExp ? String(part) : part;
  }
  try {
    return JSON.stringify(a, writeOut) === JSON.stringify(b, writeOut);
  } catch {
    return false;
  }
}
