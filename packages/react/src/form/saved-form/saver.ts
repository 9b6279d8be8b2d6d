import { builtIn } from '@fieldwright/focus/internal';
import { isByScript } from '@fieldwright/input/internal';
import { asElement, controlNamed } from '../error-summary/places.ts';
import type { FieldPort, FormActions, FormObserver, FormPort, Reset } from '../form-port.ts';
import { readStored, removeStored, storedText, unseal, writeStored } from '../storage/stored.ts';
import { isSame } from '../values/data.ts';
import { unitOf } from '../values/paths.ts';
import { collect, type Sources } from './collect.ts';
import { Restorer } from './restorer.ts';
import type { KnownNames } from './secrets.ts';
import { filterEntries, namesIn, readStoredForm, type StoredForm } from './stored-format.ts';

/** A saved form of up to this many characters is written on every key. A longer one would slow typing down. */
const SHORT_FORM = 1000;
/** How long the writing of a longer one may wait, in milliseconds. */
const WRITE_DELAY = 500;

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
  /** Storage held a saved form at the start. Without one and without an edit, it holds only what the app has set. */
  #wasOpened = false;
  /** The effects of the render that mounted the form are still running. */
  #starting = true;
  /** What a reset calls for. It waits for the next render, which may bring another key. */
  #afterReset?: 'restore' | 'remove' | 'write';
  #cancelWrite?: () => void;
  #checkIsDue = false;

  constructor(
    private readonly store: FormPort,
    private readonly key: string,
    names: KnownNames,
    setValue: FormActions['setValue'],
    private readonly requestRender: () => void,
    private readonly onError: (error: unknown) => void,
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
      for (const input of builtIn(element).querySelectorAll<HTMLInputElement>('[type=password][name]')) {
        names.noteControl(input.name, input);
      }
    };
    const listeners: [EventTarget, string, () => void][] = [
      [builtIn(element), 'click', notePasswords],
      [builtIn(element).ownerDocument.defaultView ?? window, 'pagehide', this.flush],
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
    this.#wasOpened = !!this.#saved;
    this.#awaitsRecord = !!this.#saved || store.form.isLoading;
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

  joined(link: FieldPort): void {
    this.#sources.names.noteField(link);
    this.checkSoon();
  }

  changed(name: string, byPerson: boolean): void {
    const { names, restorer, changed, restored } = this.#sources;
    const { store } = this;
    const { form, links, element } = store;
    const link = links.holding(name);
    // Putting stored text back changes the value too.
    if (restorer.busy || (!byPerson && link?.restoring)) return;
    const isList = !link && (form.isList(name) || names.hadField(`${name}.0`));
    const control = link || isList ? undefined : (asElement(form.refAt(name)) ?? controlNamed(element, name));
    if (link) names.noteField(link);
    else if (control) names.noteControl(name, control);
    if (byPerson) [this.#edited, this.#paused] = [true, false];

    // Nothing is known of a value that no field has shown, so it is not stored. Rows move, so a list is stored whole.
    const units =
      link || control || isList || store.keptDrafts.get(name) ? [name] : links.near(name).map((under) => under.name);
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
    const restores = this.#starting || (loadsRecord && !submission && (this.#edited ? isFirstRecord : this.#wasOpened));
    if (loadsRecord && !this.#starting) this.#awaitsRecord = false;
    this.#afterReset = restores ? 'restore' : keepValues || keepDirtyValues ? 'write' : 'remove';
    this.#cancelWrite?.();
    this.requestRender();
  }

  succeeded({ edited }: { edited: boolean }): void {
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
    const before = this.#knownText;
    const failure = this.#saved ? writeStored('local', this.key, this.#saved) : void removeStored('local', this.key);
    if (failure) this.#keepWhatIsCurrent(readStoredForm(unseal(before)), this.#saved!);
    this.#knownText = storedText('local', this.key);
    if (failure) this.onError(failure.error);
  }

  /** After a failed write, stores again those entries of the last one that the person has not changed since. */
  #keepWhatIsCurrent(last: StoredForm | undefined, current: StoredForm): void {
    if (!last) return;
    const differs = (name: string) =>
      !isSame(last.values[name], current.values[name]) || last.texts[name] !== current.texts[name];
    const outdated = new Set([...namesIn(last), ...namesIn(current)].filter(differs).map(unitOf));
    const rest = filterEntries(last, (name) => !outdated.has(unitOf(name)));
    if (namesIn(rest).length) writeStored('local', this.key, rest);
  }

  #remove(): void {
    const { restorer, changed, restored } = this.#sources;
    this.#cancelWrite?.();
    if (this.#mayChangeStorage(namesIn(this.#saved).some((name) => !restorer.refused.has(name)))) {
      removeStored('local', this.key);
      this.#knownText = null;
    }
    for (const part of [restorer, changed, restored]) part.clear();
    this.#saved = undefined;
    this.#edited = this.#awaitsRecord = this.#wasOpened = false;
  }
}
