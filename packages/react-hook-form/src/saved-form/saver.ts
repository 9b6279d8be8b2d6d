import { isByScript } from '@fieldwright/input/internal';
import { controlNamed, readStored, removeStored, storedText, writeStored } from '@fieldwright/react/internal';
import type { UseFormReturn } from 'react-hook-form';
import type { Reset } from '../hook-form/control.ts';
import { isSame } from '../hook-form/values.ts';
import type { FormObserver, FormStore } from '../store/form-store.ts';
import type { Link } from '../store/link.ts';
import type { Submission } from '../submit/submission.ts';
import { collect, type Sources } from './collect.ts';
import { Restorer } from './restorer.ts';
import type { KnownNames } from './secrets.ts';
import { readStoredForm, type StoredForm } from './stored-format.ts';

/** A saved form of up to this many characters is written on every key. A longer one would slow typing down. */
const SHORT_FORM = 1000;
/** How long the writing of a longer one may wait, in milliseconds. */
const WRITE_DELAY = 500;

/** Rows move, so a list is stored whole. This is the list that a name is in, or else the name. */
const unitOf = (name: string) => name.replace(/\.\d+(\..*)?$/, '');

/** Keeps one form in storage under one key, and decides when it is restored, written and removed. */
export class Saver implements FormObserver {
  readonly #sources: Sources;
  /** What was last read or written. */
  #saved?: StoredForm;
  /** The text in storage at that time. Any other text there is another tab's. */
  #knownText: string | null = null;
  /** The person has edited since the form was restored or sent. */
  #edited = false;
  /** Nothing is written until the person edits: storage holds something unusable, or the form has just been sent. */
  #paused = false;
  /** A saved form was restored, or the defaults are loading, and no record has been loaded yet. */
  #awaitsRecord = false;
  /** The effects of the render that mounted the form are still running. */
  #starting = true;
  /** What a reset calls for. It waits for the next render, which may bring another key. */
  #afterReset?: 'restore' | 'remove' | 'write';
  #cancelWrite?: () => void;
  #checkIsDue = false;

  constructor(
    private readonly store: FormStore,
    private readonly key: string,
    names: KnownNames,
    setValue: UseFormReturn['setValue'],
    private readonly requestRender: () => void,
  ) {
    const restorer = new Restorer(store, names, setValue);
    this.#sources = { store, names, restorer, changed: new Set(), restored: new Set() };
  }

  /** The form holds entries that were made under this key. */
  get hasEntries(): boolean {
    return this.#edited || !!this.#saved;
  }

  /** Restores the saved form. Returns the way to stop. */
  start(element: HTMLFormElement): () => void {
    const { store, key } = this;
    const { names } = this.#sources;
    // A click may be about to reveal a password.
    const notePasswords = () => {
      for (const input of element.querySelectorAll<HTMLInputElement>('[type=password][name]')) {
        names.noteControl(input.name, input);
      }
    };
    const listeners: [EventTarget, string, () => void][] = [
      [element, 'click', notePasswords],
      [window, 'pagehide', this.flush],
      // A phone may close a page that is in the background with no further event.
      [document, 'visibilitychange', this.flush],
    ];
    for (const [target, type, listener] of listeners) target.addEventListener(type, listener, true);
    const observer = new MutationObserver(() => this.checkSoon());
    observer.observe(element, {
      subtree: true,
      childList: true,
      attributeFilter: ['disabled', 'readonly', 'data-readonly'],
    });
    notePasswords();
    for (const link of store.links.near()) names.noteField(link);

    this.#knownText = storedText('local', key);
    this.#saved = readStoredForm(readStored('local', key));
    this.#paused = !this.#saved && this.#knownText !== null;
    this.#awaitsRecord = !!this.#saved || store.form.state.isLoading;
    queueMicrotask(() => (this.#starting = false));
    store.observer = this;
    this.#restore();
    return () => {
      this.#cancelWrite?.();
      if (store.observer === this) store.observer = undefined;
      observer.disconnect();
      for (const [target, type, listener] of listeners) target.removeEventListener(type, listener, true);
    };
  }

  /** Does at once whatever is waiting to be written or removed. */
  flush = (): void => {
    if (this.#afterReset === 'remove') this.rendered();
    else if (this.#cancelWrite) this.#write();
  };

  /** The key has changed. A reset that came with that was for the next person, and leaves this saved form alone. */
  leave(): void {
    if (!this.#afterReset) this.flush();
    this.#afterReset = undefined;
  }

  /** Runs after the render that a reset has asked for. */
  rendered(): void {
    const action = this.#afterReset;
    this.#afterReset = undefined;
    if (action === 'restore') this.#restore();
    else if (action === 'remove') this.#remove();
    else if (action === 'write') this.#writeSoon();
  }

  joined(link: Link): void {
    this.#sources.names.noteField(link);
    this.checkSoon();
  }

  changed(name: string, byPerson: boolean): void {
    const { names, restorer, changed, restored } = this.#sources;
    const { form, links, element } = this.store;
    const link = links.holding(name);
    // Putting stored text back changes the value too.
    if (restorer.busy || (!byPerson && link?.restoring)) return;
    const isList = !link && (form.isList(name) || names.hadField(`${name}.0`));
    const ref = form.refAt(name);
    const control = link || isList ? undefined : ref instanceof Element ? ref : controlNamed(element, name);
    if (link) names.noteField(link);
    else if (control) names.noteControl(name, control);
    if (byPerson) [this.#edited, this.#paused, this.#sources.lastEdited] = [true, false, link];

    // Nothing is known of a value that no field has shown, so it is not stored.
    const units = link || control || isList ? [name] : links.near(name).map((under) => under.name);
    for (const unit of units.map((one) => unitOf(link?.name ?? one))) {
      changed.add(unit);
      if (byPerson) restored.delete(unit);
    }
    if (!isList) restorer.forget(name);
    this.#writeSoon();
  }

  reset({ keepValues, keepDirtyValues, hasValues, previousDefaults }: Reset): void {
    const { form, submission } = this.store;
    const byScript = isByScript();
    // `reset(defaults)` on a click discards the entries, as `reset()` does.
    const loadsRecord = hasValues && (byScript || !isSame(previousDefaults, form.defaults));
    // It does so after an awaited confirmation too, which no click tells of.
    const isFirstRecord = this.#awaitsRecord && byScript && !isSame(previousDefaults, form.values);
    const restores = this.#starting || (loadsRecord && !submission && (!this.#edited || isFirstRecord));
    if (loadsRecord && !this.#starting) this.#awaitsRecord = false;
    this.#afterReset = restores ? 'restore' : keepValues || keepDirtyValues ? 'write' : 'remove';
    this.#cancelWrite?.();
    this.requestRender();
  }

  succeeded({ edited }: Submission): void {
    // The person has typed on, and that has not been sent.
    if (edited) return;
    this.#remove();
    this.#paused = true;
  }

  #restore(): void {
    const { restorer, restored } = this.#sources;
    restorer.clear();
    restorer.refused.clear();
    if (!this.#saved) return;
    restorer.restore(this.#saved);
    for (const name of Object.keys(this.#saved.values)) restored.add(name);
    this.checkSoon();
  }

  /** Fields have mounted, have been enabled, or may have new options. A stored value may be waiting for one of them. */
  checkSoon(): void {
    const { restorer } = this.#sources;
    if (this.#checkIsDue || !restorer.isWaiting) return;
    this.#checkIsDue = true;
    void this.store.flush().then(() => {
      this.#checkIsDue = false;
      if (this.store.observer === this && !this.#afterReset) restorer.check();
    });
  }

  #writeSoon(): void {
    if (this.#cancelWrite || this.#afterReset) return;
    const isShort = (this.#knownText?.length ?? 0) <= SHORT_FORM;
    const timer = isShort ? undefined : setTimeout(this.flush, WRITE_DELAY);
    if (isShort) queueMicrotask(this.flush);
    this.#cancelWrite = () => {
      clearTimeout(timer);
      this.#cancelWrite = undefined;
    };
  }

  /** A tab with no edits changes only what it has read itself, and has been able to use. */
  #mayChangeStorage(isUsable: boolean): boolean {
    return this.#edited || (isUsable && !this.#paused && storedText('local', this.key) === this.#knownText);
  }

  #write(): void {
    this.#cancelWrite?.();
    if (!this.#mayChangeStorage(!this.#sources.restorer.refused.size)) return;
    this.#saved = collect(this.#sources);
    if (this.#saved) writeStored('local', this.key, this.#saved);
    else removeStored('local', this.key);
    this.#knownText = storedText('local', this.key);
  }

  #remove(): void {
    const { restorer, changed, restored } = this.#sources;
    this.#cancelWrite?.();
    const names = Object.keys({ ...this.#saved?.values, ...this.#saved?.texts });
    if (this.#mayChangeStorage(names.some((name) => !restorer.refused.has(name)))) {
      removeStored('local', this.key);
      this.#knownText = null;
    }
    for (const part of [restorer, changed, restored]) part.clear();
    this.#saved = undefined;
    this.#edited = this.#awaitsRecord = false;
  }
}
