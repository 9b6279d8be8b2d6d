import {
  controlNamed,
  readStored,
  removeStored,
  storedText,
  writeStored,
  type TextState,
} from '@fieldwright/react/internal';
import { flushSync } from 'react-dom';
import { get } from 'react-hook-form';
import type { FieldLink } from '../binding/field-link.ts';
import type { FormObserver, FormStore } from '../store/form-store.ts';
import { isRecord, isSame, pathsTo } from '../store/values.ts';
import { hasShapeOf, isScalar, readDraft, type Draft } from './draft.ts';
import { formatOf, isSecretControl, isSecretField, patternOf, soundsSecret } from './secrets.ts';

/** Once a secret, always one: also after its field has been revealed or unmounted, or the key has changed. */
const secretsOf = /* @__PURE__ */ new WeakMap<FormStore, Set<string>>();

/** Rows move, so a list is stored whole. This is the list that a name is in, or else the name. */
const unitOf = (name: string) => name.replace(/\.\d+(\..*)?$/, '');

const sessionOf = ({ state }: FieldLink) => (state as Partial<TextState<unknown>> | undefined)?.session;

/** Keeps one form's draft in storage, and restores it. */
export class DraftKeeper implements FormObserver {
  #secrets: Set<string>;
  /** The patterns of the names that have had a field, and of the paths to them. */
  #seen = new Set<string>();
  #units = new Set<string>();
  /** Stored texts that wait for their fields. */
  #texts = new Map<string, string>();
  #restored?: Draft;
  /** Storage holds something that could not be used, which stays until the person edits. */
  #guarded = false;
  #edits = 0;
  #due = false;

  constructor(
    readonly store: FormStore,
    readonly key: string,
    readonly element: HTMLFormElement,
  ) {
    secretsOf.set(store, (this.#secrets = secretsOf.get(store) ?? new Set()));
  }

  /** Returns the way to stop. */
  start(): () => void {
    const { store, key, element } = this;
    // A click may be about to reveal a password.
    const notePasswords = () => {
      for (const input of element.querySelectorAll<HTMLInputElement>('[type=password][name]')) {
        this.#secrets.add(patternOf(input.name));
      }
    };
    notePasswords();
    element.addEventListener('click', notePasswords, true);
    for (const link of store.links.near()) this.rendered(link);
    this.#restored = readDraft(readStored('local', key));
    this.#guarded = !this.#restored && storedText('local', key) !== null;
    store.observer = this;
    this.#restore();
    return () => {
      if (store.observer === this) store.observer = undefined;
      element.removeEventListener('click', notePasswords, true);
    };
  }

  /** A submit begins. Returns what to call if it succeeds, which keeps the draft if the person has typed on. */
  sending(): () => void {
    const edits = this.#edits;
    return () => {
      if (edits !== this.#edits) return;
      this.#units.clear();
      this.#texts.clear();
      this.#restored = undefined;
      if (!this.#guarded) removeStored('local', this.key);
      // What the app then does to the form is no draft.
      this.#guarded = true;
    };
  }

  rendered(link: FieldLink): void {
    this.#note(link.name, isSecretField(link));
    const text = this.#texts.get(link.name);
    if (text === undefined || this.store.stale.has(link)) return;
    this.#texts.delete(link.name);
    if (this.#isSecret(link.name) || link.typed || !link.active) return;
    link.restoring = true;
    sessionOf(link)?.fill(text);
    link.restoring = false;
    this.#saveSoon();
  }

  changed(name: string, byPerson: boolean): void {
    const link = this.store.links.holding(name);
    const control = link || this.#seen.has(patternOf(`${name}.0`)) ? undefined : controlNamed(this.element, name);
    if (link) this.#note(link.name, isSecretField(link));
    else if (control) this.#note(name, isSecretControl(control));
    if (byPerson) {
      this.#edits++;
      this.#guarded = false;
    }
    // Nothing is known of a value that no field has shown, so it is not stored.
    if (link || control || this.#seen.has(patternOf(`${name}.0`))) this.#units.add(unitOf(link?.name ?? name));
    this.#saveSoon();
  }

  reset(loaded: boolean): void {
    // Defaults that arrive late must not wipe out the draft.
    if (loaded && !this.#edits && !this.store.busy) {
      // React 18 would draw the rows of a list later, and their texts would go to the rows that are on their way out.
      return queueMicrotask(() => flushSync(() => this.#restore()));
    }
    this.#restored = undefined;
    this.#texts.clear();
    this.#saveSoon();
  }

  #note(name: string, secret: boolean): void {
    const pattern = patternOf(name);
    for (const path of pathsTo(pattern)) this.#seen.add(path);
    if (secret) this.#secrets.add(pattern);
  }

  #isSecret(name: string): boolean {
    return pathsTo(patternOf(name)).some((path) => this.#secrets.has(path));
  }

  #restore(): void {
    if (!this.#restored) return;
    const { store } = this;
    const { values, texts } = this.#restored;
    for (const [name, value] of Object.entries(values)) {
      const link = store.links.holding(name);
      if (this.#isSecret(name) || link?.typed) continue;
      if (hasShapeOf(value, get(store.defaults, name)) && (!link || canShow(link, value))) {
        this.#units.add(name);
        store.form.setValue(name, value, { shouldDirty: true });
      } else this.#guarded = true;
    }
    this.#texts = new Map(Object.entries(texts));
    this.#saveSoon();
    // The rows of a list are mounted anew, and their texts must wait for that.
    void store.flush().then(() => store.links.near().forEach((link) => this.rendered(link)));
  }

  #saveSoon(): void {
    if (this.#due) return;
    this.#due = true;
    queueMicrotask(() => {
      this.#due = false;
      if (!this.#guarded) this.#save();
    });
  }

  #save(): void {
    const { store, key } = this;
    const draft: Draft = { values: {}, texts: Object.fromEntries(this.#texts) };
    for (const name of this.#units) {
      const value = this.#storable(name, store.form.getValues(name), true);
      const initial = this.#storable(name, get(store.defaults, name), false) ?? store.links.holding(name)?.empty;
      if (value !== undefined && !isSame(value ?? store.links.holding(name)?.empty, initial))
        draft.values[name] = value;
    }
    for (const link of store.doubted) {
      const session = sessionOf(link);
      if (session?.unreadable && !this.#isSecret(link.name)) draft.texts[link.name] = session.reading.draft.text;
    }
    const empty = !Object.keys({ ...draft.values, ...draft.texts }).length;
    if (empty) removeStored('local', key);
    else writeStored('local', key, draft);
  }

  /** A value without its secrets, and without what JSON would change. `live` takes in edits that are not committed. */
  #storable(name: string, held: unknown, live: boolean): unknown {
    if (this.#isSecret(name)) return undefined;
    const link = this.store.links.holding(name);
    const state = live && link?.name === name && !this.store.stale.has(link) ? link.state : undefined;
    const value = state?.display.editing && !state.fault ? state.candidate : held;
    if (Array.isArray(value)) return value.map((item, index) => this.#storable(`${name}.${index}`, item, live) ?? null);
    if (!isRecord(value)) return isScalar(value) ? value : undefined;
    const parts = Object.entries(value)
      .filter(([key]) => link || this.#seen.has(patternOf(`${name}.${key}`)) || !soundsSecret(key))
      .map(([key, part]) => [key, this.#storable(`${name}.${key}`, part, live)]);
    return Object.fromEntries(parts.filter(([, part]) => part !== undefined));
  }
}

/** Whether a field could have given a value: the form may have changed since the draft was stored. */
function canShow(link: FieldLink, value: unknown): boolean {
  const format = formatOf(link);
  if (!format || value === null || value === link.empty) return hasShapeOf(value, link.empty);
  try {
    const result = format.parse(format.format(value));
    return result.status === 'valid' ? hasShapeOf(value, result.value) : hasShapeOf(value, link.empty ?? {});
  } catch {
    return false;
  }
}
