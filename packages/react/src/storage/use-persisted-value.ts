import { checkChoice, checkOption } from '@fieldwright/formatters/internal';
import type { FieldRule } from '@fieldwright/validators';
import { useCallback, useInsertionEffect, useMemo, useRef, useSyncExternalStore } from 'react';
import { sameData } from '../field/same-data.ts';
import { accept } from './accept.ts';
import { Slot, type Holding } from './slot.ts';
import { seal, unseal } from './stored.ts';

/** Options of `usePersistedValue`. They may be written inline. */
export interface PersistedValueOptions<T> {
  /** The value while nothing usable is stored, and on a server. It is never written. */
  fallback: T;
  /**
   * Judges what is stored: a validator, rules, or any Standard Schema. It must not be async. Without one, a value
   * has only to be of the fallback's kind.
   */
  validator?: FieldRule<never> | readonly FieldRule<never>[];
  /** `'local'` (default) lasts and is shared between tabs. `'session'` ends with its tab. */
  storage?: 'local' | 'session';
}

type Persisted<T> = [value: T, setValue: (next: T | ((previous: T) => T)) => void];

/** A schema of another library. Ours also pass `''` and `undefined`, so the fallback says more of their type. */
interface OutsideSchema<T> {
  readonly '~standard': { readonly types?: { readonly output: T } | undefined };
  readonly '~step'?: never;
}

function valueOf<T>(holding: Holding, { validator, fallback }: PersistedValueOptions<T>): T {
  if (holding && typeof holding === 'object') return holding.value as T;
  const value = accept(unseal(holding), validator, fallback);
  return value === undefined ? fallback : (value as T);
}

const onServer = () => null;

/** State that is kept in web storage, and follows other components and tabs. It writes only when it is set. */
export function usePersistedValue<T>(
  key: string,
  options: Omit<PersistedValueOptions<NoInfer<T>>, 'validator'> & { validator: OutsideSchema<T> },
): Persisted<T>;
export function usePersistedValue<T>(key: string, options: PersistedValueOptions<T>): Persisted<T>;
export function usePersistedValue<T>(key: string, given: object): Persisted<T> {
  const options = given as PersistedValueOptions<T>;
  checkOption(typeof key === 'string' && key, 'key', 'be a text that is not empty');
  checkOption(options && 'fallback' in options, 'fallback', 'be given');
  const { storage = 'local', validator, fallback } = options;
  checkChoice(storage, 'storage', ['local', 'session']);

  const slot = useMemo(() => new Slot(storage, key), [storage, key]);
  const holding = useSyncExternalStore(slot.subscribe, slot.read, onServer);
  const read = useMemo(() => valueOf(holding, { validator, fallback }), [holding, validator, fallback]);
  // Inline options give a new object on each render, which would rerun every effect that depends on the value.
  const kept = useRef(read);
  if (!sameData(kept.current, read)) kept.current = read;

  const latest = useRef(options);
  useInsertionEffect(() => void (latest.current = options));
  const setValue = useCallback<Persisted<T>[1]>(
    (next) => {
      const { current } = latest;
      const value = typeof next === 'function' ? (next as (previous: T) => T)(valueOf(slot.read(), current)) : next;
      // A value that would not be read back, such as half an address, must not take the place of one that would.
      slot.write(value, accept(unseal(seal(value)), current.validator, current.fallback) !== undefined);
    },
    [slot],
  );
  return [kept.current, setValue];
}
