import type { Verdict } from '@fieldwright/react/internal';
import type { FieldError } from 'react-hook-form';
import type { FormStore } from './form-store.ts';

// What the person entered in a field that has unmounted counts as on screen. These give its verdict to react-hook-form.

/** The verdict on the entry under a name, while that has a value and no field. */
export function verdictAt({ form, links, keptDrafts }: FormStore, name: string): Verdict | undefined {
  const kept = keptDrafts.get(name);
  if (!kept?.verdict || kept.outdated || links.holding(name) || form.valueAt(name) === undefined) return undefined;
  return kept.verdict;
}

/** The unmounted fields that have a verdict. Given some names, only the fields at or under those. */
export function judgedNames(store: FormStore, under?: readonly string[]): string[] {
  const isAsked = (name: string) => under?.some((one) => name === one || name.startsWith(`${one}.`)) ?? true;
  return store.keptDrafts
    .all()
    .flatMap(([name, { verdict }]) => (verdict && isAsked(name) && verdictAt(store, name) ? name : []));
}

/** Resolves when the rules of some unmounted fields have run. */
export const settleVerdicts = (store: FormStore, names: string[]): Promise<unknown> =>
  Promise.all(names.map((name) => verdictAt(store, name)?.settle?.()));

/** The errors of some unmounted fields. */
export function unmountedErrors(store: FormStore, names = judgedNames(store)): [name: string, error: FieldError][] {
  return names.flatMap((name) => {
    const error = verdictAt(store, name)?.error;
    if (error) store.noteSource(name, error, 'field');
    return error ? [[name, error]] : [];
  });
}

/** `unregister` does not say which names it took. It is those that had a verdict, and have just lost their registration. */
export function followUnregister({ form, keptDrafts, judgedNames, observer }: FormStore): void {
  for (const name of judgedNames) {
    if (form.refAt(name)) continue;
    keptDrafts.outdate(name);
    observer?.changed(name, false);
  }
}

/** An entry ends with its value, in a saved form too. */
export function followRemovedValues({ keptDrafts, observer }: FormStore): void {
  for (const name of keptDrafts.outdateRemoved()) observer?.changed(name, false);
}
