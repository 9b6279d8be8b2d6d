import { isSame, type Reset, type ValuesPort } from '@fieldwright/react/internal';
import {
  get,
  set,
  type Control,
  type EventType,
  type FieldError,
  type FormState,
  type UseFormProps,
} from 'react-hook-form';
import { removeError } from './errors.ts';
import { valueIn } from './nested.ts';

// A bound field is given only `control`, whose members react-hook-form types but does not document. This file is the
// only one that touches them, and control.browser.test.tsx names each behaviour that it relies on.

type Values = Record<string, unknown>;

/** What react-hook-form tells its subscribers: the parts of its state that changed, and under which name. */
export interface FormEvent extends Partial<FormState<Values>> {
  name?: string;
  type?: EventType;
  values?: Values;
}

/** Stands in for an input element. react-hook-form sets `value` for every `setValue`, even to the same value. */
export interface FieldRef {
  readonly name: string;
  value: unknown;
  focus(): void;
  select(): void;
}

export type Rule = Record<string, () => Promise<string | boolean> | string | boolean>;

/** One react-hook-form, through its `control`. */
export class FormControl implements ValuesPort {
  readonly #control: Control;
  /** The names that `useFieldArray` has had. A reset makes react-hook-form forget them until the next render. */
  readonly #lists = new Set<string>();
  #valuesAtLastEvent: Values;
  /** The copies of the values that events have carried. */
  readonly #toldValues = new WeakSet<Values>();

  constructor(control: Control) {
    this.#control = control;
    this.#valuesAtLastEvent = control._formValues;
  }

  /** Changed in place by react-hook-form, and replaced by a reset. */
  get values(): Values {
    return this.#control._formValues;
  }

  get defaults(): Values {
    return this.#control._defaultValues;
  }

  get state(): FormState<Values> {
    return this.#control._formState;
  }

  get options(): UseFormProps {
    return this.#control._options;
  }

  get isLoading(): boolean {
    return this.state.isLoading;
  }

  get hasErrors(): boolean {
    return Object.keys(this.state.errors).length > 0;
  }

  /** `useFieldArray` has changed a list, and its rows have yet to render. */
  get isChangingList(): boolean {
    return this.#control._state.action;
  }

  /** `setValues` is running. It sets every field that it is given, also those that a function only passed through. */
  get isSettingAllValues(): boolean {
    return this.values !== this.#valuesAtLastEvent;
  }

  get registeredCount(): number {
    return this.#control._names.mount.size;
  }

  get handleSubmit(): Control['handleSubmit'] {
    return this.#control.handleSubmit;
  }

  valueAt = (name: string): unknown => valueIn(this.values, name);
  defaultAt = (name: string): unknown => valueIn(this.defaults, name);
  errorAt = (name: string): FieldError | undefined => get(this.state.errors, name);

  /** What is registered under a name: an input, or what stands in for one. */
  refAt = (name: string): Partial<FieldRef> | undefined => get(this.#control._fields, `${name}._f.ref`);

  isList = (name: string): boolean => this.#control._names.array.has(name) || this.#lists.has(name);

  /** Whether a component reads this part of `formState`. */
  isRead = (part: 'isValid'): boolean => !!this.#control._proxyFormState[part];

  /** Version 7.55 keeps an event's `name` and `values` in its state, and tells them again whenever it tells the whole state. */
  isRepeat = ({ values }: FormEvent): boolean => !!values && this.#toldValues.has(values);

  emit = (event: FormEvent): void => this.#control._subjects.state.next(event);

  /** Works `isValid` out again, if anyone reads it. */
  updateIsValid = (): void => void this.#control._setValid();

  unregister = (names: string[]): void => this.#control.unregister(names);

  /** Hears every event for as long as the form lives. Unlike `subscribe`, this causes no copy of the values on a key. */
  listen(onEvent: (event: FormEvent, reset?: Reset) => void): void {
    const control = this.#control;
    let [names, defaults, dirtyFields] = [control._names, this.defaults, this.state.dirtyFields];
    /** Set from the moment that a reset replaces the values until its last event. */
    let replacedValues: Values | undefined;

    // react-hook-form does not tell a reset's options, so they are worked out from its traces.
    const describeReset = (event: FormEvent): Reset => {
      const showsDefaults = isSame(this.values, this.defaults);
      const { resetOptions } = this.options;
      // `keepFieldsRef`, which the option `values` implies, also keeps the names. It keeps no value and nothing dirty.
      const seemsKept = event.dirtyFields === dirtyFields || !showsDefaults;
      const isExplained = resetOptions?.keepDirty || resetOptions?.keepDefaultValues || this.options.shouldUnregister;
      const keptDirty = resetOptions?.keepDirtyValues ?? (seemsKept && !isExplained);
      return {
        keepValues: !replacedValues,
        keepDirtyValues: control._names.mount === names.mount && keptDirty,
        hasValues: this.defaults !== defaults || !(showsDefaults || this.options.shouldUnregister),
        previousValues: replacedValues ?? this.values,
        previousDefaults: defaults,
      };
    };

    control._subjects.array.subscribe({ next: ({ name }) => name || (replacedValues ??= this.#valuesAtLastEvent) });
    control._subjects.state.subscribe({
      next: (event: FormEvent) => {
        // Version 7.55 stores an event in a subscriber of its own, which may come after this one.
        if (event.errors) this.state.errors = event.errors;
        // Only a reset replaces the names, just before its last event.
        const reset = control._names === names ? undefined : describeReset(event);
        if (reset) {
          for (const name of names.array) this.#lists.add(name);
          [names, defaults, replacedValues] = [control._names, this.defaults, undefined];
        } else if (defaults !== this.defaults) queueMicrotask(() => (defaults = this.defaults));
        dirtyFields = event.dirtyFields ?? this.state.dirtyFields;
        this.#valuesAtLastEvent = this.values;
        onEvent(event, reset);
        if (event.values && event.values !== this.values) this.#toldValues.add(event.values);
      },
    });
  }

  /** Hears `setValue` and `resetField` for a list, which they tell to no field of its rows. */
  onListSet(listener: (name: string) => void): void {
    this.#control._subjects.array.subscribe({ next: ({ name }) => name && !this.isSettingAllValues && listener(name) });
  }

  /** Registers a field that is never disabled, so that its value is always sent. Returns its change handler. */
  register(ref: FieldRef, validate: Rule): (type: 'change' | 'blur', value: unknown) => Promise<unknown> {
    const { name } = ref;
    const { _state: flags } = this.#control;
    const { mount } = flags;
    // In a mounted form, each registration would work `isValid` out for all the fields.
    flags.mount = false;
    const registration = this.#control.register(name, { validate, disabled: false });
    // Without a `type`, setting the ref's value is announced to every subscriber.
    registration.ref(Object.assign(ref, { type: 'custom' }));
    flags.mount = mount;
    return (type, value) => registration.onChange({ type, target: { name, value } });
  }

  /** Sets some errors and clears others, with one event. `setError` and `clearErrors` copy all the errors for each. */
  writeErrors(changes: [name: string, error?: FieldError][]): void {
    if (!changes.length) return;
    const errors = { ...this.state.errors };
    for (const [name, error] of changes) {
      if (error) set(errors, name, { ...error, ref: this.refAt(name) });
      else removeError(errors, name);
    }
    this.state.errors = errors;
    this.emit({ errors, name: changes.length === 1 ? changes[0]![0] : undefined });
  }

  /** Has the next `setValue` reach the rows of a list, although a reset has just made react-hook-form forget it. */
  recallList(name: string): void {
    if (this.#lists.has(name)) this.#control._names.array.add(name);
  }

  /** `setValue` marks the rows of a list as dirty only if someone reads that. `keepDirtyValues` needs it regardless. */
  trackingDirtyFields(change: () => void): void {
    const { _proxyFormState: read } = this.#control;
    const { dirtyFields } = read;
    read.dirtyFields = true;
    change();
    read.dirtyFields = dirtyFields;
  }

  markTouched(name: string): void {
    const { touchedFields } = this.state;
    if (get(touchedFields, name)) return;
    set(touchedFields, name, true);
    this.emit({ name, touchedFields });
  }

  /** Has `isValidating` cover a wait. `control` does not tell whether `subscribe` listens for that, so it is always told. */
  async whileValidating<T>(names: string[], wait: Promise<T>): Promise<T> {
    const added = names.filter((name) => !get(this.state.validatingFields, name));
    const mark = (on: boolean) => {
      const validatingFields = { ...this.state.validatingFields };
      for (const name of added) {
        if (on) set(validatingFields, name, true);
        else removeError(validatingFields, name);
      }
      const change = { validatingFields, isValidating: Object.keys(validatingFields).length > 0 };
      // react-hook-form stores only the parts that a subscriber wants.
      Object.assign(this.state, change);
      this.emit(change);
    };
    mark(true);
    return wait.finally(() => mark(false));
  }

  /**
   * After `onInvalid`, react-hook-form moves focus at once and again from a timer. Call this at the end of `onInvalid`
   * to stop both, and call what it returns when `handleSubmit` has resolved.
   */
  skipErrorFocus(): () => void {
    const pause = () => {
      const { shouldFocusError } = this.options;
      this.options.shouldFocusError = false;
      return () => void (this.options.shouldFocusError = shouldFocusError);
    };
    let resume = pause();
    setTimeout(() => (resume = pause()));
    return () => {
      resume();
      setTimeout(() => resume());
    };
  }
}

/** The resolver that `createFormControl` was given. */
export const resolverOf = (control: Control): UseFormProps['resolver'] => control._options.resolver;
