import type { SavedDraft } from '@fieldwright/input/internal';
import type { KeptDraft } from '../kept-drafts/kept-drafts.ts';
import { isRecord } from '../values/data.ts';
import { keysOf } from '../values/paths.ts';

/** What is stored of a form, inside the storage envelope. Each part has its entries by name. */
export interface StoredForm {
  /** The values that differ from the defaults. A list is stored whole, under its own name. */
  values: Record<string, unknown>;
  /** The text of each field whose text gives no value yet. That of a `FileField` is its files' names, as JSON. */
  texts: Record<string, string>;
  /** The locale of each text. Version 0.1 stored none, and 0.2 none for `en-US`. */
  locales?: Record<string, string>;
  /** The country that was picked for the text of a phone. */
  countries?: Record<string, string>;
  /** What the text `1` was worth in a field of money. */
  scales?: Record<string, number>;
  /** The labels of chosen options that were loaded. */
  labels?: Record<string, string[]>;
  /** What was wrong with an entry. It stops a submit until the field has mounted, and can speak for itself. */
  errors?: Record<string, string>;
  /** The path in the defaults of each row that has no `id`, where a guess would be wrong. Empty for a row that was added. */
  origins?: Record<string, string>;
}

/** No form nests this deep, and a limit keeps hostile data from exhausting the stack. */
const DEEPEST = 32;

const FORBIDDEN = ['__proto__', 'constructor', 'prototype'];

/** A path as a field's name has it, such as `items.0.sku` or `items[0].sku`. */
const isName = (name: string) =>
  !name.split('.').includes('') && keysOf(name).every((key, depth) => depth < DEEPEST && !FORBIDDEN.includes(key));

function isData(value: unknown, depth = 0): boolean {
  if (depth > DEEPEST) return false;
  if (Array.isArray(value)) return value.every((item) => isData(item, depth + 1));
  if (!isRecord(value)) return isScalar(value);
  return Object.entries(value).every(([key, part]) => key !== '__proto__' && isData(part, depth + 1));
}

/** What JSON carries unchanged. */
export const isScalar = (value: unknown): boolean =>
  value === null || typeof value === 'string' || typeof value === 'boolean' || Number.isFinite(value);

const isText = (entry: unknown) => typeof entry === 'string';

/** What an entry of each part must be. */
const PARTS: Record<keyof StoredForm, (entry: unknown, name: string) => boolean> = {
  // A list is stored whole, so no release wrote a value under an index. A large one would make a list of that length.
  values: (entry, name) => isData(entry) && !name.split('.').some((key, depth) => depth > 0 && +key > 9999),
  texts: isText,
  locales: isText,
  countries: isText,
  scales: (entry) => Number.isFinite(entry) && (entry as number) > 0,
  labels: (entry) => Array.isArray(entry) && entry.every(isText),
  errors: isText,
  origins: isText,
};

/** The entries of a saved form that pass a test. */
export function filterEntries(
  stored: Partial<Record<keyof StoredForm, unknown>>,
  keeps: (name: string, entry: unknown, part: keyof StoredForm) => boolean,
): StoredForm {
  const kept: StoredForm = { values: {}, texts: {} };
  for (const part of Object.keys(PARTS) as (keyof StoredForm)[]) {
    const all = isRecord(stored[part]) ? Object.entries(stored[part]) : [];
    const entries = all.filter(([name, entry]) => keeps(name, entry, part));
    if (entries.length) kept[part] = Object.fromEntries(entries) as never;
  }
  return kept;
}

export const namesIn = (stored?: StoredForm): string[] => Object.keys({ ...stored?.values, ...stored?.texts });

/** The saved form in stored data, without its malformed entries. `undefined` if that leaves nothing. Never throws. */
export function readStoredForm(data: unknown): StoredForm | undefined {
  if (!isRecord(data)) return undefined;
  const stored = filterEntries(data, (name, entry, part) => isName(name) && PARTS[part](entry, name));
  return namesIn(stored).length ? stored : undefined;
}

/** Adds what a field has beside its value. */
export function storeDraft(stored: StoredForm, name: string, draft?: SavedDraft, error?: string): void {
  if (draft?.status === 'unreadable' && draft.text !== undefined) {
    stored.texts[name] = draft.text;
    if (draft.locale) (stored.locales ??= {})[name] = draft.locale;
    if (draft.context) (stored.countries ??= {})[name] = draft.context;
  }
  if (draft?.scale) (stored.scales ??= {})[name] = draft.scale;
  if (draft?.labels?.length) (stored.labels ??= {})[name] = draft.labels;
  if (error) (stored.errors ??= {})[name] = error;
}

/** The drafts that `storeDraft` added, by name. */
export function draftsIn({ texts, locales, countries, scales, labels, errors }: StoredForm): Map<string, KeptDraft> {
  const drafts = new Map<string, KeptDraft>();
  for (const name of Object.keys({ ...texts, ...scales, ...labels, ...errors })) {
    const own = <T>(part: Record<string, T> = {}) => (Object.hasOwn(part, name) ? part[name] : undefined);
    const [text, message] = [own(texts), own(errors)];
    const status = text === undefined ? 'committed' : 'unreadable';
    drafts.set(name, {
      draft: { status, text, locale: own(locales), context: own(countries), scale: own(scales), labels: own(labels) },
      verdict: message ? { error: { type: 'validate', message } } : undefined,
      showsErrors: text !== undefined || !!message,
    });
  }
  return drafts;
}

/** Whether a stored value has the type of a sample, such as the default. Nothing fits everything. */
export function hasShapeOf(value: unknown, sample: unknown): boolean {
  if (value === null || sample === null || sample === undefined) return true;
  if (Array.isArray(sample)) {
    const fits = (item: unknown) => !sample.length || sample.some((one) => hasShapeOf(item, one));
    return Array.isArray(value) && value.every(fits);
  }
  if (!isRecord(sample)) return typeof value === typeof sample && typeof value !== 'object';
  const fits = ([key, part]: [string, unknown]) => !Object.hasOwn(sample, key) || hasShapeOf(part, sample[key]);
  return isRecord(value) && Object.entries(value).every(fits);
}

/** `String` throws for an object with data under the key `toString`, so a field that got one could not render. */
export function withoutToString(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(withoutToString);
  if (!isRecord(value)) return value;
  const parts = Object.entries(value).filter(([key]) => key !== 'toString');
  return Object.fromEntries(parts.map(([key, part]) => [key, withoutToString(part)]));
}
