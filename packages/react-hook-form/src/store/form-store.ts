import type { FormValues } from '@fieldwright/react/internal';
import { flushSync } from 'react-dom';
import {
  get,
  set,
  type FieldValues,
  type KeepStateOptions,
  type UseFormProps,
  type UseFormReturn,
} from 'react-hook-form';
import type { FieldLink } from '../binding/field-link.ts';
import { Links } from './links.ts';
import { Signal } from './signal.ts';
import { copy } from './values.ts';

/** What a draft needs to hear of. */
export interface FormObserver {
  /** A field has mounted or rendered. */
  rendered(link: FieldLink): void;
  /** The value or the text under a name has changed. */
  changed(name: string, byPerson: boolean): void;
  /** `loaded`: the reset brought new defaults. */
  reset(loaded: boolean): void;
}

let made = 0;

/**
 * Connects one react-hook-form to its bound fields. It holds no values: those stay in react-hook-form. It has one
 * subscription for the whole form, since react-hook-form visits every subscriber on every key.
 */
export class FormStore {
  /** A field that is moved to another form starts afresh, since this is its key. */
  readonly id = made++;
  /** react-hook-form's own methods, unwrapped. */
  form!: UseFormReturn;
  /** The app's options, as last rendered. */
  options: UseFormProps = {};
  defaults: unknown;
  /** The `<form>`, under `Form`. */
  element: HTMLFormElement | null = null;
  /** The boxes of the error summaries that are mounted. */
  readonly summaries = new Set<HTMLElement>();
  observer?: FormObserver;

  readonly links = new Links();
  /** The fields that are invalid or waiting for a check. */
  readonly doubted = new Set<FieldLink>();
  /** The fields that have yet to render what the form holds. */
  readonly stale = new Set<FieldLink>();
  /** Someone reads `isValid`, so every field has to know its verdict at all times. */
  watched = false;
  busy = false;
  /** The last submit failed. */
  failed = false;
  /** Counts changes of the values. */
  version = 0;
  /** Counts the person's edits and resets, either of which ends a submit that is waiting. */
  interruptions = 0;

  /** Errors, `busy`, `failed` or the summaries have changed. */
  readonly status = new Signal();
  /** A field's verdict has changed, or a wait for one was interrupted. */
  readonly verdicts = new Signal();

  /** What the fields' rules read. */
  readonly shared: FormValues;
  #read?: { version: number; values: FieldValues };
  #stopValues?: () => void;
  #resetting = false;

  constructor() {
    const read = () => {
      if (this.#read?.version !== this.version) this.#read = { version: this.version, values: this.form.getValues() };
      return this.#read.values;
    };
    this.shared = {
      dependents: new Set(),
      get values() {
        return read();
      },
    };
  }

  get resetting(): boolean {
    return this.#resetting;
  }

  /** Listens to react-hook-form. Returns the way to stop. */
  connect(): () => void {
    const stopErrors = this.form.subscribe({
      formState: { errors: true },
      callback: ({ name, defaultValues }) => {
        this.defaults = defaultValues;
        for (const link of this.links.near(name)) link.sync();
        this.status.emit();
      },
    });
    this.#hearValues();
    this.changed();
    return () => {
      stopErrors();
      this.#stopValues?.();
      this.#stopValues = undefined;
      this.interrupt();
    };
  }

  /** Makes a change that this store knows of. While anyone listens, react-hook-form copies all its values for each. */
  quietly<T>(change: () => T): T {
    const stop = this.#stopValues;
    stop?.();
    this.#stopValues = undefined;
    try {
      return change();
    } finally {
      if (stop) this.#hearValues();
    }
  }

  /** Passes a change of the values on to the fields. Without a name, any value may have changed. */
  changed(name?: string): void {
    this.version++;
    for (const link of this.links.near(name)) link.sync();
    for (const dependent of [...this.shared.dependents]) dependent.judge();
  }

  interrupt(): void {
    this.interruptions++;
    this.verdicts.emit();
  }

  /** Runs a reset of react-hook-form's, then starts the fields afresh. */
  reset(run: () => void, keep: KeepStateOptions = {}, loaded: () => boolean): void {
    this.#resetting = true;
    try {
      this.quietly(run);
      this.failed &&= !!keep.keepErrors;
      // A reset forgets every registration.
      for (const link of this.links.near()) link.register();
      this.version++;
      for (const link of this.links.near()) link.restart(keep);
    } finally {
      this.#resetting = false;
    }
    this.changed();
    this.interrupt();
    this.status.emit();
    this.observer?.reset(loaded());
  }

  /** Resolves once the fields have rendered the values, so that their verdicts are about those. */
  async flush(): Promise<void> {
    // The caller may be an effect, where React cannot render.
    await undefined;
    if (this.stale.size) flushSync(() => this.stale.forEach((link) => link.render()));
  }

  /** A copy of the values, with the empty value of each field that has none. */
  values(): FieldValues {
    const values = copy(this.form.getValues());
    for (const { name, empty } of this.links.near())
      if (get(values, name) === undefined) set(values, name, copy(empty));
    return values;
  }

  #hearValues(): void {
    this.#stopValues = this.form.subscribe({
      formState: { values: true },
      callback: ({ name, defaultValues, type }) => {
        // Async defaults and the option `values` reset the form from within, and only the new defaults give that away.
        if (!name && defaultValues !== this.defaults) {
          this.defaults = defaultValues;
          queueMicrotask(() =>
            this.reset(
              () => {},
              this.options.resetOptions,
              () => true,
            ),
          );
        } else this.changed(name);
        if (name) this.observer?.changed(name, type === 'change');
      },
    });
  }
}

const stores = /* @__PURE__ */ new WeakMap<object, FormStore>();

export const keepStore = (control: object, store: FormStore): void => void stores.set(control, store);

/** The store behind a `control`. `user` names who asks, for the message. */
export function storeOf(control: object | undefined, user: string): FormStore {
  if (!control) {
    throw new Error(
      `Fieldwright: ${user} needs a <Form> around it, or a "control". Outside a form, import it from @fieldwright/react.`,
    );
  }
  const store = stores.get(control);
  if (store) return store;
  throw new Error(`Fieldwright: ${user} needs the useForm of @fieldwright/react-hook-form, not react-hook-form's own.`);
}
