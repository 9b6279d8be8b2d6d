import { useCommitEffect } from '@fieldwright/react/internal';
import { useEffect, useInsertionEffect, useReducer, useRef, type ReactNode } from 'react';
import type { UseFormReturn } from 'react-hook-form';
import type { FormStore } from '../store/form-store.ts';
import { Saver } from './saver.ts';
import { KnownNames } from './secrets.ts';

interface Props {
  store: FormStore;
  form: UseFormReturn;
  storageKey: string | undefined;
  children: ReactNode;
}

/** Overrides the form's `resetOptions`. */
const KEEP_NOTHING = { keepValues: false, keepDirtyValues: false, keepDirty: false, keepErrors: false };

const namesByForm = /* @__PURE__ */ new WeakMap<FormStore, KnownNames>();

/** Connects a `Saver` to React. As the parent of the fields, it starts after they have mounted and saves before they go. */
export function SavedForm({ store, form: { setValue, reset }, storageKey, children }: Props): ReactNode {
  const [, render] = useReducer((count: number) => count + 1, 0);
  const saver = useRef<Saver>(undefined);
  /** The key that the form's entries were last saved under. */
  const lastKey = useRef<string>(undefined);

  useInsertionEffect(() => {
    if (storageKey !== lastKey.current) saver.current?.leave();
  }, [storageKey]);
  useCommitEffect(() => () => saver.current?.flush(), []);
  useEffect(() => {
    if (!storageKey) return undefined;
    // What is on screen belongs to the last key, and is safe under it. It must not be saved under the next one.
    // A key that changes during a submit is the same person's, as when a new record gets its id.
    if (storageKey !== lastKey.current && saver.current?.hasEntries && !store.submission)
      store.whileResetting(() => reset(undefined, KEEP_NOTHING));
    lastKey.current = storageKey;
    if (!namesByForm.has(store)) namesByForm.set(store, new KnownNames());
    const isFirstKey = !saver.current;
    const made = (saver.current = new Saver(store, storageKey, namesByForm.get(store)!, setValue, render));
    const stop = made.start(store.element!);
    // The key may have waited for the user's id, while the person was typing already.
    if (isFirstKey && !store.submission)
      for (const { name, edited } of store.links.near()) if (edited) made.changed(name, true);
    return stop;
  }, [store, storageKey, setValue, reset]);
  useEffect(() => saver.current?.rendered());
  return children;
}
