import { useEffect, useInsertionEffect, useReducer, useRef, type ReactNode } from 'react';
import { useCommitEffect } from '../../core/controller/use-commit-effect.ts';
import type { FormActions, FormPort } from '../form-port.ts';
import { Saver } from './saver.ts';
import { KnownNames } from './secrets.ts';

interface Props {
  store: FormPort;
  /** Must keep its identity between renders. */
  actions: FormActions;
  onError?: (error: unknown) => void;
  storageKey: string | undefined;
  children: ReactNode;
}

const namesByForm = /* @__PURE__ */ new WeakMap<FormPort, KnownNames>();

/** Connects a `Saver` to React. As the parent of the fields, it starts after they have mounted and saves before they go. */
export function SavedForm({ store, actions, storageKey, onError, children }: Props): ReactNode {
  const [, render] = useReducer((count: number) => count + 1, 0);
  const saver = useRef<Saver>(undefined);
  /** The key that the form's entries were last saved under. */
  const lastKey = useRef<string>(undefined);
  const latestOnError = useRef(onError);

  useInsertionEffect(() => void (latestOnError.current = onError));
  useInsertionEffect(() => {
    if (storageKey !== lastKey.current) saver.current?.leave();
  }, [storageKey]);
  useCommitEffect(() => () => saver.current?.flush(), []);
  useEffect(() => {
    if (!storageKey) return undefined;
    // What is on screen belongs to the last key, and is safe under it. It must not be saved under the next one.
    // A key that changes during a submit is the same person's, as when a new record gets its id.
    if (storageKey !== lastKey.current && saver.current?.hasEntries && !store.submission) actions.discard();
    lastKey.current = storageKey;
    if (!namesByForm.has(store)) namesByForm.set(store, new KnownNames());
    const isFirstKey = !saver.current;
    const report = (error: unknown) => latestOnError.current?.(error);
    const made = (saver.current = new Saver(
      store,
      storageKey,
      namesByForm.get(store)!,
      actions.setValue,
      render,
      report,
    ));
    const stop = made.start(store.element!);
    // The key may have waited for the user's id, while the person was typing already.
    if (isFirstKey && !store.submission)
      for (const { name, edited } of store.links.near()) if (edited) made.changed(name, true);
    return stop;
  }, [store, storageKey, actions]);
  useEffect(() => saver.current?.rendered());
  return children;
}
