import { copy, isSame, pathsTo, rowPathOf } from '@fieldwright/react/internal';
import { sameParts, snapshot } from '@fieldwright/validators/internal';
import { set } from 'react-hook-form';
import { fill, isUnderNull, lacksParent, unfill } from '../hook-form/nested.ts';
import type { FormStore } from '../store/form-store.ts';
import type { Link } from '../store/link.ts';
import { Registration } from './registration.ts';

/** One field's place among the values of react-hook-form: it reads the value, reports changes, and stays registered. */
export class ValueSlot {
  /** The field's own default, for a form that has none for it. */
  defaultValue: unknown;
  /** The row that the field was in at its last render. */
  row?: object;
  #registeredAs?: string;
  #held: { value: unknown; parts: unknown[] } = { value: null, parts: [null] };
  /** Set if the form had no value for the field, and was given this empty one, perhaps as its default too. */
  #filled?: { value: unknown; isDefault: boolean };
  #openReports = 0;

  constructor(
    private readonly store: FormStore,
    private readonly link: Pick<Link, 'name' | 'emptyValue' | 'error'>,
  ) {}

  get registration(): Registration | undefined {
    const { name } = this.link;
    const ref = this.store.form.refAt(name);
    return ref instanceof Registration && ref.name === name && this.#registeredAs === name ? ref : undefined;
  }

  /** react-hook-form is still validating a change or a blur. */
  get isBeingValidated(): boolean {
    return this.#openReports > 0;
  }

  /** A reset has removed the field's row, which has yet to unmount. Registering would bring the row back. */
  get isInRemovedRow(): boolean {
    const { form } = this.store;
    const rowAt = (path: string) => form.valueAt(path) ?? this.#unregisteredDefault(path);
    return this.#registeredAs === this.link.name && this.#lacksRow(rowAt);
  }

  /** A change of its list has put another row under the field's name, as happens where rows are keyed by index. */
  get hasOtherRow(): boolean {
    const { form, keptDrafts } = this.store;
    return !!this.row && form.isChangingList && keptDrafts.rowOf(this.link.name) !== this.row;
  }

  /** The value to draw under a name. `drawn` is missing before the first render. */
  read(name: string, drawn?: { value: unknown }): unknown {
    let value = this.store.form.valueAt(name);
    const wasDrawn = drawn && name === this.#registeredAs;
    if (value === undefined) value = wasDrawn ? this.#droppedValue(drawn.value) : this.#firstValue(name);
    // An equal value keeps its identity, and one that was changed in place gets a new one.
    const parts = snapshot(value ?? null);
    if (!sameParts(parts, this.#held.parts)) this.#held = { value: copy(value ?? null), parts };
    // The empty value that the form was given draws as no value does, which saves a render.
    return this.#filled && isSame(value, this.#filled.value) ? null : this.#held.value;
  }

  /** Registers the field after a render, if need be. Tells whether its name is new. */
  rendered(value: unknown): boolean {
    const { name } = this.link;
    const isNew = this.#registeredAs !== name;
    if (isNew || !this.registration || this.store.form.valueAt(name) === undefined) this.#register(value);
    this.row = this.store.keptDrafts.rowOf(name);
    return isNew;
  }

  change(value: unknown): void {
    this.#held = { value, parts: snapshot(value) };
    this.#filled = undefined;
    this.report('change', value);
  }

  report(type: 'change' | 'blur', value = this.store.form.valueAt(this.link.name)): void {
    if (!this.registration) this.#register();
    this.#openReports++;
    void Promise.resolve(this.registration?.report(type, value)).finally(() => this.#openReports--);
  }

  /** Undoes what a reset has just done to the value, and tells the form once the reset is over. */
  putBack(value: unknown): void {
    set(this.store.form.values, this.link.name, copy(value));
    queueMicrotask(() => this.report('change'));
  }

  /** A reset forgets every registration, and replaces every row. */
  followReset(hasValues: boolean): void {
    const { form } = this.store;
    const { name } = this.link;
    if (hasValues) this.#filled = undefined;
    // A field whose section the reset has removed may be about to unmount. Registering now would bring the section back.
    if (lacksParent(form.options.shouldUnregister ? form.defaults : form.values, name)) this.#registeredAs = undefined;
    else this.#register(this.#unregisteredDefault(name) ?? this.defaultValue);
    this.row = this.store.keptDrafts.rowOf(name);
  }

  /**
   * A field that came and went untouched leaves no value, which a schema might refuse. Returns the way to take its
   * empty value back, for when no other field takes the name.
   */
  leave(name: string): () => void {
    const { form, keptDrafts } = this.store;
    const [filled, row] = [this.#filled, this.row];
    return () => {
      if (!filled || keptDrafts.rowOf(name) !== row || !isSame(form.valueAt(name), filled.value)) return;
      if (filled.isDefault && isSame(form.defaultAt(name), filled.value)) unfill(form.defaults, name);
      unfill(form.values, name);
    };
  }

  /** Forgets what was known under the field's last name. */
  startAfresh(): void {
    this.#filled = undefined;
  }

  /** If the form has no value for the field, it gets this one, or else the empty value. */
  #register(given?: unknown): void {
    const { form } = this.store;
    const { name, emptyValue, error } = this.link;
    if (this.isInRemovedRow) return;
    if (form.valueAt(name) === undefined) {
      const isEmpty = (given ?? null) === null && this.#unregisteredDefault(name) !== null;
      const value = isEmpty ? emptyValue : (given ?? null);
      // It becomes the default too, so that a new form is not dirty.
      const isDefault =
        form.defaultAt(name) === undefined && !this.#lacksRow(form.defaultAt) && !isUnderNull(form.defaults, name);
      this.#filled = isEmpty ? { value, isDefault: isDefault || !!this.#filled?.isDefault } : undefined;
      fill(form.values, name, copy(value));
      if (isDefault) fill(form.defaults, name, copy(value));
    }
    this.#registeredAs = name;
    new Registration(this.store, name).setErrorType(error?.type);
  }

  /** Under `shouldUnregister` the values start empty, and each field takes its own from the defaults. */
  #unregisteredDefault(name: string): unknown {
    const { form } = this.store;
    return form.options.shouldUnregister ? form.defaultAt(name) : undefined;
  }

  #firstValue(name: string): unknown {
    // A row that was added without this key must not get the value of the default row in its place.
    const isInAddedRow = !!this.store.form.valueAt(rowPathOf(name));
    return (isInAddedRow ? undefined : this.#unregisteredDefault(name)) ?? this.defaultValue;
  }

  /** Under `shouldUnregister`, Strict Mode has `useFieldArray` drop the values of rows that stay. */
  #droppedValue(drawn: unknown): unknown {
    return this.store.form.options.shouldUnregister && !this.registration ? drawn : null;
  }

  /** Whether the field is in a row of a `useFieldArray` that `rowAt` does not find. */
  #lacksRow(rowAt: (path: string) => unknown): boolean {
    const paths = pathsTo(this.link.name);
    return paths.some((path, at) => at > 0 && this.store.form.isList(paths[at - 1]!) && rowAt(path) === undefined);
  }
}
