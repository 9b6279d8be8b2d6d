import type { Issue } from '@fieldwright/formatters';
import {
  controlNamed,
  hasUnreadableText,
  copy,
  isSame,
  BoundFieldHandle,
  type FormBinding,
  type FormValues,
  type Reset,
} from '@fieldwright/react/internal';
import { get, set, type FieldError } from 'react-hook-form';
import type { FormStore } from '../store/form-store.ts';
import type { Link } from '../store/link.ts';
import { listenToNativeForms, stopListening } from '../store/native-events.ts';
import { syncSoon } from '../store/sync-form-state.ts';
import { DraftSlot } from './draft-slot.ts';
import { ErrorSlot } from './error-slot.ts';
import { viewOf, type FieldView } from './field-view.ts';
import { steadyAttributes } from './steady-attributes.ts';
import { ValueSlot } from './value-slot.ts';

/** One bound field's tie to its form. It lasts as long as the component, whose name changes when its row moves. */
export class FieldLink implements Link, FormBinding {
  readonly Handle = BoundFieldHandle;
  field?: BoundFieldHandle;
  name = '';
  edited = false;
  sending = false;
  validatedByResolver = false;
  restoring = false;
  say: (issue: Issue) => string = ({ message }) => message;
  sayRow: (number: number) => string = String;

  #removeFromLinks?: () => void;
  readonly #slot: ValueSlot;
  readonly #errors: ErrorSlot;
  readonly #draft: DraftSlot;
  #drawn?: FieldView;
  /** The app has called `setValue` since the last render. */
  #valueWasSet = false;
  /** The field still shows the text and the error of its last name or row. */
  #showsOtherField = false;
  /** react-hook-form has asked for a verdict that is not on screen. */
  #asked = false;

  constructor(
    readonly store: FormStore,
    readonly render: () => void,
    readonly secret = false,
  ) {
    this.#slot = new ValueSlot(store, this);
    this.#errors = new ErrorSlot(store, this, this.#slot);
    this.#draft = new DraftSlot(store, this);
  }

  get form(): FormValues {
    return this.store.shared;
  }

  get eager(): boolean {
    return this.#asked || this.sending || this.store.form.isRead('isValid');
  }

  get element(): HTMLElement | undefined {
    return this.field?.element ?? controlNamed(this.store.element, this.name);
  }

  get emptyValue(): unknown {
    return this.field?.emptyValue ?? null;
  }

  get active(): boolean {
    return !!this.field && this.#isJoined && (this.sending || !this.field.locked);
  }

  get registered(): boolean {
    return !!this.#slot.registration;
  }

  get error(): FieldError | undefined {
    const issues = this.active ? this.field!.issues : [];
    if (!issues[0]) return undefined;
    const error = { type: issues[0].code, message: this.say(issues[0]) };
    if (this.store.form.options.criteriaMode !== 'all') return error;
    return { ...error, types: Object.fromEntries(issues.map((issue) => [issue.code, this.say(issue)])) };
  }

  get shownError(): FieldError | undefined {
    return this.field?.issuesAreVisible ? this.error : undefined;
  }

  get problem(): string | undefined {
    return this.#draft.error?.message;
  }

  get #isJoined(): boolean {
    return !!this.#removeFromLinks;
  }

  /** What to draw under a name. */
  read(name: string, defaultValue = this.#slot.defaultValue): FieldView {
    this.#slot.defaultValue = defaultValue;
    return viewOf(this.store, name, this.#slot.read(name, this.#drawn));
  }

  sync(): void {
    const [drawn, view] = [this.#drawn, this.read(this.name)];
    const isCurrent = drawn && Object.entries(view).every(([key, part]) => Object.is(part, drawn[key as 'value']));
    if (isCurrent && !this.#valueWasSet && (this.registered || this.#slot.isInRemovedRow)) return;
    this.store.stale.add(this);
    this.render();
  }

  /** Enters the form under a name. Returns the way to leave. React allows no render to be asked for in either. */
  join(name: string): () => void {
    const { store } = this;
    // `useFieldArray` moves a row's registrations with it. Any other new name is another field in the same place, as
    // when two steps of a wizard each render a `NumberField`.
    if (this.name && this.name !== name && store.form.refAt(name)?.name !== this.name) this.#becomeAnotherField();
    this.name = name;
    const remove = (this.#removeFromLinks = store.links.add(this));
    return () => {
      if (this.#removeFromLinks !== remove) return;
      remove();
      this.#removeFromLinks = undefined;
      for (const links of [store.stale, store.invalidOrPending, store.unsynced]) links.delete(this);
      const backlog = syncSoon(store);
      backlog.fieldsChanged = true;
      // An empty value that a schema has accepted stays, as that of a wizard's step must.
      const wasAccepted = this.validatedByResolver && !store.form.errorAt(name);
      backlog.left.set(name, wasAccepted ? undefined : this.#slot.leave(name));
      if (!store.links.size) stopListening(store);
    };
  }

  /** Runs before the field takes up the props of a render. */
  followRow(name: string): void {
    if (name === this.name && this.#slot.hasOtherRow) this.#becomeAnotherField();
  }

  /** The field is about to unmount, or to stand for another name. */
  keepDraft(): void {
    if (!this.#valueWasSet) this.#draft.keep(this.#slot.row);
  }

  /** Runs after each render. */
  rendered(view: FieldView): void {
    const { store } = this;
    if (!this.#isJoined) return;
    const before = this.#drawn;
    this.#drawn = view;
    store.stale.delete(this);
    if (this.#showsOtherField) this.field?.reset(view.value);
    this.#showsOtherField = false;
    const isNew = this.#slot.rendered(view.value);
    if (isNew) {
      listenToNativeForms(store, this.field?.element.getRootNode() ?? document);
      syncSoon(store).fieldsChanged = true;
      store.observer?.joined(this);
      this.#errors.followNewName();
    }

    const valueChanged = !!before && !isSame(before.value, view.value);
    // An error that came together with the value is about that value.
    if (valueChanged && before.error === view.error) this.#errors.clearAppError();
    if (this.#valueWasSet) this.#showValueThatWasSet(valueChanged);
    store.observer?.checkSoon();
    // A value that the field has yet to get would replace the draft.
    if (store.keptDrafts.get(this.name) && isSame(view.value, this.read(this.name).value)) this.#draft.take();
    this.sync();
    this.#errors.noteVerdict(this.#isJoined);
  }

  connect(field: BoundFieldHandle): void {
    this.field = field;
    steadyAttributes(field.element);
    const unsubscribe = field.subscribe((event) => {
      if (event === 'edited') return this.#noteEdit();
      if (event === 'removed') {
        unsubscribe();
        if (this.field === field) this.field = undefined;
      }
      this.#errors.noteVerdict(this.#isJoined);
    });
  }

  change(value: unknown): void {
    if (!this.#isJoined) return;
    this.#errors.clearAppError();
    if (!this.field) this.#noteEdit();
    this.#slot.change(value);
  }

  blur(): void {
    if (!this.#isJoined) return;
    // If its mode validates on blur, react-hook-form would clear an error that the app has set.
    if (this.#errors.hasAppError) this.store.form.markTouched(this.name);
    else this.#slot.report('blur');
  }

  validateQuietly(): void {
    if (!this.active) return;
    this.#asked ||= !this.field!.showsErrors;
    // `isValid` asks on every key, which must neither hurry a check nor repeat it.
    this.field!.revalidate(!this.store.form.isRead('isValid') && !this.store.submission);
  }

  showValue(): void {
    const { field } = this;
    const { value } = this.read(this.name);
    if (field && (this.#valueWasSet || !isSame(value ?? this.emptyValue, field.value))) field.reset(value);
    if (field && this.store.submission) field.showsErrors = true;
  }

  followErrors(): void {
    this.#errors.follow();
  }

  followSetValue(): void {
    // Setting the `null` of a `-` back must not take the `-` away.
    this.#valueWasSet ||= !this.field?.isEcho(this.store.form.valueAt(this.name));
    this.sync();
  }

  followReset({ keepValues, keepDirtyValues, hasValues }: Reset, isSameRecord: boolean): void {
    const { store, name, field } = this;
    const { form } = store;
    this.#valueWasSet = false;
    if (!this.#drawn || this.#slot.isInRemovedRow) return;
    const keepsError = !!form.errorAt(name);
    this.validatedByResolver &&= keepsError;
    this.#asked = false;

    // To react-hook-form, a field whose text has not become a value is not dirty.
    const keepsDraft = keepDirtyValues && this.edited && field && (field.editing || hasUnreadableText(field));
    if (keepsDraft && !keepValues) this.#slot.putBack(this.#drawn.value ?? this.emptyValue);
    this.#slot.followReset(hasValues);
    const { value } = this.read(name);
    const keepsValue = keepValues || keepsDraft || (keepDirtyValues && get(form.state.dirtyFields, name));
    if (!keepsValue && !(hasValues && this.#isDraftOf(value, isSameRecord))) {
      this.edited = false;
      field?.reset(value);
    }
    if (field && field.showsErrors !== keepsError) field.showsErrors = keepsError;
  }

  followNativeReset(): () => void {
    const { form } = this.store;
    const [before, value] = [form.valueAt(this.name), copy(form.defaultAt(this.name)) ?? this.emptyValue];
    set(form.values, this.name, value);
    this.edited = false;
    this.field?.reset(value);
    return () => isSame(before, value) || this.change(value);
  }

  /** Whether the person is still typing this very value, as when an autosave gives 12 back to `12.`. */
  #isDraftOf(value: unknown, isSameRecord: boolean): boolean {
    const { field } = this;
    if (!field?.hasDraft || !isSame(field.value, value ?? this.emptyValue)) return false;
    if (field.isEcho(value)) return true;
    // Half a tag, or a name that is being looked up, is no part of the value. It belongs to the record that it was typed in.
    const isBesideValue = field.isTypingItem || field.verdict === 'pending';
    return isBesideValue ? isSameRecord : !hasUnreadableText(field);
  }

  /** Text that the form never held goes, although the value may be the same as before. */
  #showValueThatWasSet(valueChanged: boolean): void {
    const { field, name } = this;
    const { form, observer } = this.store;
    this.#valueWasSet = false;
    if (!field || field.isTypingItem) return;
    const value = this.#drawn!.value ?? this.emptyValue;
    const showsOther = hasUnreadableText(field) || !isSame(field.value, value);
    // `resetField` cannot be told from setting the default.
    const isReset = !form.errorAt(name) && isSame(value, form.defaultAt(name) ?? this.emptyValue);
    if (!showsOther && !(isReset && (valueChanged || !field.hasDraft))) return;
    const { showsErrors } = field;
    field.reset(value);
    if (isReset) this.edited = false;
    else field.showsErrors = showsErrors;
    observer?.changed(name, false);
  }

  #becomeAnotherField(): void {
    this.keepDraft();
    this.#slot.startAfresh();
    this.#drawn = undefined;
    this.edited = this.validatedByResolver = this.#asked = this.#valueWasSet = false;
    this.#showsOtherField = true;
  }

  #noteEdit(): void {
    if (this.restoring) return;
    this.edited = true;
    this.store.edited(this.name);
  }
}
