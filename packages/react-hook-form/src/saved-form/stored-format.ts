import { isRecord } from '../hook-form/values.ts';

/** What is stored of a form, inside the storage envelope. */
export interface StoredForm {
  /** The values that differ from the defaults, by field name. A list is stored whole, under its own name. */
  values: Record<string, unknown>;
  /** The text of each field whose text gives no value yet. That of a `FileField` is its files' names, as JSON. */
  texts: Record<string, string>;
  /** The locale of each text that is not in `en-US`. */
  locales?: Record<string, string>;
  /** The country that was picked for the text of a phone. */
  countries?: Record<string, string>;
  /** The path in the defaults of each row that has no `id`, where a guess would be wrong. Empty for a row that was added. */
  origins?: Record<string, string>;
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

const isTextByName = (part: unknown) =>
  isRecord(part) && Object.entries(part).every(([name, text]) => isName(name) && typeof text === 'string');

/** The saved form in stored data, or `undefined` if any part of that is malformed. Never throws. */
export function readStoredForm(data: unknown): StoredForm | undefined {
  if (!isRecord(data)) return undefined;
  const { values, texts, locales, countries, origins } = data;
  const sound =
    isRecord(values) &&
    Object.entries(values).every(([name, value]) => isName(name) && isData(value)) &&
    isTextByName(texts) &&
    [locales, countries, origins].every((part) => part === undefined || isTextByName(part));
  return sound ? ({ values, texts, locales, countries, origins } as StoredForm) : undefined;
}

/** Whether a stored value has the type of a sample, such as the default. Nothing fits everything. */
export function hasShapeOf(value: unknown, sample: unknown): boolean {
  if (value === null || sample === null || sample === undefined) return true;
  if (Array.isArray(sample)) return Array.isArray(value) && value.every((item) => hasShapeOf(item, sample[0]));
  if (!isRecord(sample)) return typeof value === typeof sample && typeof value !== 'object';
  return isRecord(value) && Object.entries(value).every(([key, part]) => hasShapeOf(part, sample[key]));
}
