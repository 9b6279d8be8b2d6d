import { asElement, tellDependents } from '@fieldwright/react/internal';
import type { FieldError } from 'react-hook-form';
import { Registration } from '../binding/registration.ts';
import type { FormStore } from './form-store.ts';
import { judgedNames, unmountedErrors, verdictAt } from './unmounted.ts';

interface Backlog {
  /** The names that a field has left, each with what to undo if no other field takes it. */
  left: Map<string, (() => void) | undefined>;
  fieldsChanged: boolean;
}

const backlogs = /* @__PURE__ */ new WeakMap<FormStore, Backlog>();
/** The forms that had an invalid or pending field at the last sync. */
const blockedForms = /* @__PURE__ */ new WeakSet<FormStore>();

/** Whether a field is invalid or waiting for a check, or was invalid when it unmounted. */
export function isBlocked(store: FormStore): boolean {
  for (const link of store.invalidOrPending) if (link.active) return true;
  return unmountedErrors(store, [...store.judgedNames]).length > 0;
}

/** Brings `formState` into step with what the fields have found, once for all the changes of this task. */
export function syncSoon(store: FormStore): Backlog {
  let backlog = backlogs.get(store);
  if (!backlog) {
    backlogs.set(store, (backlog = { left: new Map(), fieldsChanged: false }));
    queueMicrotask(() => sync(store));
  }
  return backlog;
}

function sync(store: FormStore): void {
  const { form } = store;
  const { left, fieldsChanged } = backlogs.get(store)!;
  backlogs.delete(store);
  registerUnmounted(store, left);
  clearUnmounted(store, left);
  if (fieldsChanged) tellDependents(store.shared);
  // A submit sets the errors itself, and decides by them whether it has failed.
  if (!store.submission) syncErrors(store);

  const [wasBlocked, blocked] = [blockedForms.delete(store), isBlocked(store)];
  if (blocked) blockedForms.add(store);
  if (blocked && form.state.isValid) form.emit({ isValid: false });
  else if (blocked ? fieldsChanged && !wasBlocked : fieldsChanged || wasBlocked) form.updateIsValid();
}

/** Makes `formState.errors` contain each error that a field shows, and none that it has stopped showing. */
export function syncErrors(store: FormStore): void {
  const { form, links, unsynced } = store;
  const changes: [string, FieldError?][] = [];
  for (const { name, registered } of unsynced) {
    if (!registered) continue;
    const shown = links.named(name).find((link) => link.shownError)?.shownError;
    const present = form.errorAt(name);
    if (shown && summaryOf(shown) !== (present && summaryOf(present))) {
      store.noteSource(name, shown, 'field');
      changes.push([name, shown]);
    } else if (!shown && present && store.sourceOf(name, present) === 'field') changes.push([name]);
  }
  unsynced.clear();
  form.writeErrors(changes);
}

const summaryOf = ({ type, message, types }: FieldError) => JSON.stringify([type, message, types]);

/** react-hook-form asks only the names that are registered. A row may have moved, or never have mounted since a reload. */
function registerUnmounted(store: FormStore, left: Backlog['left']): void {
  const { form } = store;
  const names = new Set(judgedNames(store));
  for (const name of store.judgedNames) {
    const error = names.has(name) ? undefined : form.errorAt(name);
    if (error && !left.has(name) && store.sourceOf(name, error) === 'field') left.set(name, undefined);
  }
  store.judgedNames = names;
  for (const name of names) {
    const ref = form.refAt(name);
    if (ref?.name !== name) new Registration(store, name).setErrorType(verdictAt(store, name)!.error?.type);
  }
}

function clearUnmounted(store: FormStore, left: Backlog['left']): void {
  const { form, links } = store;
  const gone: string[] = [];
  for (const [name, undo] of left) {
    const remaining = links.near(name);
    for (const link of remaining) link.sync();
    if (remaining.length || asElement(form.refAt(name))) continue;
    gone.push(name);
    if (!verdictAt(store, name)) undo?.();
  }
  if (form.options.shouldUnregister && gone.length) return form.unregister(gone);
  // After a failed submit, the summary goes on listing a problem whose row has scrolled away.
  const lasting = new Map(store.failed ? unmountedErrors(store, gone) : []);
  form.writeErrors(gone.filter(form.errorAt).map((name) => [name, lasting.get(name)]));
}
