import type { FieldLink } from '../binding/field-link.ts';
import { errorsIn, type SourcedError } from './errors.ts';
import type { FormStore } from './form-store.ts';

interface Backlog {
  /** The fields whose verdict has changed. */
  links: Set<FieldLink>;
  /** The names that a field has left. */
  names: Set<string>;
  due: boolean;
  /** How many submits and triggers are about to set all the errors at once. */
  holds: number;
  /** Whether every field was valid when `isValid` was last worked out. */
  clean?: boolean;
}

const backlogs = /* @__PURE__ */ new WeakMap<FormStore, Backlog>();

function backlogOf(store: FormStore): Backlog {
  if (!backlogs.has(store)) backlogs.set(store, { links: new Set(), names: new Set(), due: false, holds: 0 });
  return backlogs.get(store)!;
}

/** Whether no field is invalid or waiting for a check. */
function isClean({ doubted }: FormStore): boolean {
  for (const link of doubted) if (link.active) return false;
  return true;
}

/** `isClean`, for an answer that becomes `isValid`. It is worked out again when the answer changes. */
export const reportClean = (store: FormStore): boolean => (backlogOf(store).clean = isClean(store));

/** Keeps `formState` in step with what a field has found, whatever react-hook-form's mode. */
export function mirror(store: FormStore, link: FieldLink): void {
  backlogOf(store).links.add(link);
  schedule(store);
}

/** Clears the error under a name that a field has left, unless another takes the name in the same render. */
export function sweep(store: FormStore, name: string): void {
  backlogOf(store).names.add(name);
  schedule(store);
}

/** Holds the mirror back while `work` sets the errors itself. Setting each on its own costs the form's size. */
export async function holdMirror<T>(store: FormStore, work: () => Promise<T>): Promise<T> {
  const backlog = backlogOf(store);
  backlog.holds++;
  try {
    return await work();
  } finally {
    backlog.holds--;
    schedule(store);
  }
}

function schedule(store: FormStore): void {
  const backlog = backlogOf(store);
  if (backlog.due) return;
  backlog.due = true;
  queueMicrotask(() => {
    backlog.due = false;
    store.verdicts.emit();
    clearLeft(store, backlog.names);
    if (!backlog.holds) catchUp(store, backlog);
  });
}

function clearLeft({ form, links, options }: FormStore, names: Set<string>): void {
  const gone = [...names].filter((name) => !links.near(name).length);
  const lingering = gone.filter((name) => form.getErrors(name));
  // Clearing by name copies all the errors for each, so a form that goes whole clears them at once.
  const all = !links.size && [...errorsIn(form.getErrors())].every(([name]) => names.has(name));
  names.clear();
  if (options.shouldUnregister && gone.length) form.unregister(gone);
  else if (lingering.length) form.clearErrors(all ? undefined : lingering);
}

function catchUp(store: FormStore, backlog: Backlog): void {
  const { form, links } = store;
  for (const { name } of backlog.links) {
    const shown = links.near(name).find((link) => link.name === name && link.shownError)?.shownError;
    const present = form.getErrors(name) as SourcedError | undefined;
    const own = present?.['~source'] === 'field';
    if (shown && (!own || shown.message !== present.message)) form.setError(name, shown);
    else if (!shown && own) form.clearErrors(name);
  }
  backlog.links.clear();
  // With no names, `trigger` touches no error and only works `isValid` out.
  if (store.watched && backlog.clean !== isClean(store)) void form.trigger([]);
}
