import { checkChoice, checkOption, warnInDevelopment } from '@fieldwright/formatters/internal';
import type { FieldRule } from '@fieldwright/validators';
import { useCallback, useInsertionEffect, useMemo, useRef, useSyncExternalStore } from 'react';
import { sameData } from '../../core/controller/same-data.ts';
import { accept } from './accept.ts';
import { lostInJson, sameWrittenOut, withoutLostParts } from './json-limits.ts';
import { Slot, type Holding } from './slot.ts';
import { seal, unseal } from './stored.ts';

/** Options of `usePersistedValue`. They may be written inline. */
export interface PersistedValueOptions<T, Stored = unknown> {
  /** The value while nothing usable is stored, and on a server. It is never written. */
  fallback: T;
  /**
   * Validates the stored value: a validator, rules, or any Standard Schema. It must not be async. Without one, the
   * value only has to be of the same kind as the fallback, such as a number.
   */
  validator?: FieldRule<never> | readonly FieldRule<never>[];
  /** `'local'` (default) lasts and is shared between tabs. `'session'` ends with its tab. */
  storage?: 'local' | 'session';
  /** Turns a value that JSON cannot carry, such as a `Set`, into data that it can. It needs `deserialize`. */
  serialize?(value: T): Stored;
  /** Turns stored data back into a value, before the validator sees it. If it throws, the value is the fallback. */
  deserialize?(data: Stored): T;
  /** Called from `setValue` when storage refuses the value, because it is full or blocked. */
  onError?(error: unknown): void;
}

type Persisted<T> = [value: T, setValue: (next: T | ((previous: T) => T)) => void];

/** A schema of another library. Ours also pass `''` and `undefined`, so the fallback says more of their type. */
interface OutsideSchema<T> {
  readonly '~standard': { readonly types?: { readonly output: T } | undefined };
  readonly '~step'?: never;
}

/** The value in a stored text, or `undefined` if it holds none that the app can use. */
function readText<T>(text: string | null | undefined, options: PersistedValueOptions<T>): T | undefined {
  const { validator, fallback, deserialize } = options;
  let data = unseal(text);
  try {
    if (deserialize && data !== undefined) data = deserialize(data);
  } catch {
    return undefined;
  }
  return withoutLostParts(accept(data, validator, fallback), fallback) as T | undefined;
}

function valueOf<T>(holding: Holding, options: PersistedValueOptions<T>): T {
  if (holding && typeof holding === 'object') return holding.value as T;
  const value = readText(holding, options);
  return value === undefined ? options.fallback : value;
}

/** What to store for a value. One that would not be read back, such as half an address, must not replace one that would. */
function dataFor<T>(key: string, value: T, options: PersistedValueOptions<T>): unknown {
  const data = (options.serialize ? options.serialize(value) : value) ?? null;
  const lost = lostInJson(data);
  if (!lost) return readText(seal(data), options) === undefined ? undefined : data;
  warnInDevelopment(
    `usePersistedValue did not store "${key}": JSON cannot carry ${lost}. Convert it with "serialize" and "deserialize".`,
  );
  return undefined;
}

const onServer = () => null;

/**
 * State that is saved in web storage, and stays in sync with other components and tabs. It writes only when you set it.
 */
export function usePersistedValue<T, Stored = unknown>(
  key: string,
  options: Omit<PersistedValueOptions<NoInfer<T>, Stored>, 'validator'> & { validator: OutsideSchema<T> },
): Persisted<T>;
export function usePersistedValue<T, Stored = unknown>(
  key: string,
  options: PersistedValueOptions<T, Stored>,
): Persisted<T>;
export function usePersistedValue<T>(key: string, given: object): Persisted<T> {
  const options = given as PersistedValueOptions<T>;
  checkOption(typeof key === 'string' && key, 'key', 'be a text that is not empty');
  checkOption(options && 'fallback' in options, 'fallback', 'be given');
  const { storage = 'local', validator, fallback, serialize, deserialize } = options;
  checkOption(!serialize || deserialize, 'deserialize', 'be given with "serialize"');
  checkChoice(storage, 'storage', ['local', 'session']);

  const slot = useMemo(() => new Slot(storage, key), [storage, key]);
  const holding = useSyncExternalStore(slot.subscribe, slot.read, onServer);
  const read = useMemo(
    () => valueOf(holding, { validator, fallback, deserialize }),
    [holding, validator, fallback, deserialize],
  );
  // Inline options give a new object on each render, which would rerun every effect that depends on the value.
  const kept = useRef({ holding, value: read });
  const { value: before, holding: heldBefore } = kept.current;
  const isSame = sameData(before, read) || (holding === heldBefore && sameWrittenOut(before, read));
  kept.current = { holding, value: isSame ? before : read };

  const latest = useRef(options);
  useInsertionEffect(() => void (latest.current = options));
  const setValue = useCallback<Persisted<T>[1]>(
    (next) => {
      const { current } = latest;
      const value = typeof next === 'function' ? (next as (previous: T) => T)(valueOf(slot.read(), current)) : next;
      const failure = slot.write(value, dataFor(slot.key, value, current));
      if (failure) current.onError?.(failure.error);
    },
    [slot],
  );
  return [kept.current.value, setValue];
}
