import { isRecord } from '../store/values.ts';

/** What is stored of a form, inside the storage envelope. */
export interface Draft {
  /** The values that differ from the defaults, by field name. A list is stored whole, under its own name. */
  values: Record<string, unknown>;
  /** The text of each field whose text gives no value yet. */
  texts: Record<string, string>;
}

/** No form nests this deep, and a limit keeps hostile data from exhausting the stack. */
const DEEPEST = 32;

const FORBIDDEN = ['__proto__', 'constructor', 'prototype'];

/** A path as a field's name has it. An index of more than four digits would make a list of that length. */
const isName = (name: string) =>
  name.split('.').length <= DEEPEST &&
  name.split('.').every((key) => /^[^[\]'"]+$/.test(key) && !FORBIDDEN.includes(key) && !(+key > 9999));

function isData(value: unknown, depth = 0): boolean {
  if (depth > DEEPEST) return false;
  if (Array.isArray(value)) return value.every((item) => isData(item, depth + 1));
  if (!isRecord(value)) return isScalar(value);
  return Object.entries(value).every(([key, part]) => !FORBIDDEN.includes(key) && isData(part, depth + 1));
}

/** What JSON carries unchanged. */
export const isScalar = (value: unknown): boolean =>
  value === null || typeof value === 'string' || typeof value === 'boolean' || Number.isFinite(value);

/** The draft in stored data, or `undefined` if any part of that is not as a draft has it. Never throws. */
export function readDraft(data: unknown): Draft | undefined {
  if (!isRecord(data)) return undefined;
  const { values, texts } = data;
  if (!isRecord(values) || !isRecord(texts)) return undefined;
  const sound =
    Object.entries(values).every(([name, value]) => isName(name) && isData(value)) &&
    Object.entries(texts).every(([name, text]) => isName(name) && typeof text === 'string');
  return sound ? { values, texts: texts as Draft['texts'] } : undefined;
}

/** Whether a stored value has the type of a sample, such as the default. Nothing fits everything. */
export function hasShapeOf(value: unknown, sample: unknown): boolean {
  if (value === null || sample === null || sample === undefined) return true;
  if (Array.isArray(sample)) return Array.isArray(value) && value.every((item) => hasShapeOf(item, sample[0]));
  if (!isRecord(sample)) return typeof value === typeof sample && typeof value !== 'object';
  return isRecord(value) && Object.entries(value).every(([key, part]) => hasShapeOf(part, sample[key]));
}
