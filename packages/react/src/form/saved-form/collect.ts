import type { FormPort } from '../form-port.ts';
import { hasUncommittedValue } from '../kept-drafts/entry.ts';
import { isRecord, isSame } from '../values/data.ts';
import type { Restorer } from './restorer.ts';
import { soundsSecret, type KnownNames } from './secrets.ts';
import { isScalar, namesIn, storeDraft, type StoredForm } from './stored-format.ts';

export interface Sources {
  store: FormPort;
  names: KnownNames;
  restorer: Restorer;
  /** The fields and lists whose values may differ from the defaults. */
  changed: Set<string>;
  /** Those that were restored and have not changed since. They are stored even if they equal the defaults of the moment. */
  restored: Set<string>;
}

/** A file that was chosen in an iframe is no instance of this window's `File`. */
const isFile = (item: unknown): item is File => Object.prototype.toString.call(item) === '[object File]';
const filesIn = (value: unknown): File[] => [value].flat().filter(isFile);

/** What there is to store of a form. */
export function collect({ store, names, restorer, changed, restored }: Sources): StoredForm | undefined {
  const { form, links } = store;
  const { heldBack } = restorer;
  const stored: StoredForm = { values: {}, texts: {} };

  /** A value without its secrets, and without what JSON would change. `live` takes in edits that are not committed. */
  function storable(name: string, held: unknown, live: boolean): unknown {
    if (names.isSecret(name)) return undefined;
    if (live && heldBack.has(name)) return heldBack.get(name);
    const link = links.holding(name);
    const field = live && link?.name === name && !store.stale.has(link) ? link.field : undefined;
    const value = field && hasUncommittedValue(field) ? field.value : held;
    if (names.holdsFiles(name)) {
      const files = filesIn(value);
      // Files cannot be stored. Their names are the field's text, from which it asks for them again.
      // An empty list of names says that the default files were removed.
      const hasNames = live && (files.length > 0 || filesIn(form.defaultAt(name)).length > 0);
      if (hasNames) stored.texts[name] = JSON.stringify(files.map((file) => file.name));
      if (files.length) return undefined;
    }
    if (Array.isArray(value)) return value.map((item, index) => storable(`${name}.${index}`, item, live) ?? null);
    if (!isRecord(value)) return isScalar(value) ? value : undefined;
    const parts = Object.entries(value)
      .filter(([key]) => link || names.hadField(`${name}.${key}`) || !soundsSecret(key))
      .map(([key, part]) => [key, storable(`${name}.${key}`, part, live)]);
    return Object.fromEntries(parts.filter(([, part]) => part !== undefined));
  }

  /** A long list is compared only up to its first changed row. */
  function differs(name: string, value: unknown): boolean {
    const [initial, empty] = [form.defaultAt(name), links.holding(name)?.emptyValue];
    if (!Array.isArray(value) || !Array.isArray(initial)) {
      return !isSame(value ?? empty, storable(name, initial, false) ?? empty);
    }
    const isChanged = (row: unknown, at: number) => !isSame(row, storable(`${name}.${at}`, initial[at], false) ?? null);
    return value.length !== initial.length || value.some(isChanged);
  }

  for (const name of new Set([...restored, ...changed])) {
    const value = storable(name, form.valueAt(name), true);
    if (value !== undefined && (differs(name, value) || (restored.has(name) && !restorer.refused.has(name))))
      stored.values[name] = value;
  }
  for (const [path, origin] of restorer.origins.toStore(stored.values)) (stored.origins ??= {})[path] = origin;

  const add: typeof storeDraft = (...entry) => void (names.isSecret(entry[1]) || storeDraft(...entry));
  for (const [name, { draft, verdict, isUntouched }] of [...restorer.waitingDrafts, ...store.keptDrafts.all()]) {
    if (!isUntouched) add(stored, name, draft, verdict?.error?.message);
  }
  for (const link of links.near()) if (link.edited) add(stored, link.name, link.field?.saveDraft(), link.problem);
  return namesIn(stored).length ? stored : undefined;
}
