import type { Format } from '@fieldwright/formatters';
import {
  hasEdit,
  joinForm,
  valueToSend,
  type FieldElement,
  type FieldEvent,
  type FieldHandle,
  type SavedDraft,
} from '@fieldwright/input/internal';
import type { RuleIssue } from '@fieldwright/validators';
import { focusTargetOf, isLocked } from './control-element.ts';
import type { FieldController } from './controller.ts';
import type { BoundFieldHandle } from './form-binding.ts';
import { renderNow } from './render-now.ts';

/** Connects a controller to its element, and gives its form a handle. Returns the way to undo both. */
export function connectField<T>(controller: FieldController<T>, element: FieldElement): () => void {
  const handle = new Handle(controller, element);
  controller.binding?.connect(handle);
  const leaveForm = joinForm(handle);
  const disconnect = controller.connect(element);
  return () => {
    leaveForm();
    disconnect();
  };
}

/** What a form sees of a controller. The two interfaces describe each member. */
class Handle<T> implements BoundFieldHandle {
  readonly #field: FieldController<T>;

  constructor(
    controller: FieldController<T>,
    readonly element: FieldElement,
  ) {
    this.#field = controller;
  }

  get bound(): boolean {
    return !!this.#field.binding;
  }

  get verdict(): FieldHandle['verdict'] {
    const { validation, props } = this.#field;
    if (this.awaitsApp || validation.validity.pending) return 'pending';
    return validation.validity.valid || props.readOnly ? 'valid' : 'invalid';
  }

  get awaitsApp(): boolean {
    return this.#field.awaitsRender || !!this.#field.app?.holdsSubmit;
  }

  get keepsRules(): boolean {
    return this.#field.validation.submitsWaiting > 0;
  }

  get value(): unknown {
    return valueToSend(this.#field.state);
  }

  get emptyValue(): unknown {
    return this.#field.control.emptyValue;
  }

  get format(): Format<unknown> | undefined {
    return (this.#field.props as { format?: Format<unknown> }).format;
  }

  get editing(): boolean {
    const { edit, meaning } = this.#field.state;
    return edit === 'open' || !!meaning.hasEntry;
  }

  get hasDraft(): boolean {
    return hasEdit(this.#field.state);
  }

  get isTypingItem(): boolean {
    const { control, state } = this.#field;
    return !!state.meaning.hasEntry && control.hasFocus(state.draft);
  }

  get locale(): string {
    return this.#field.props.locale;
  }

  get textContext(): string | undefined {
    return this.#field.props.textContext?.value;
  }

  set textContext(value: string | undefined) {
    this.#field.props.textContext?.set(value);
  }

  get locked(): boolean {
    return isLocked(this.#field.props, this.element);
  }

  get hidden(): boolean {
    return this.#field.visibility() !== 'shown';
  }

  get rules(): BoundFieldHandle['rules'] {
    return this.#field.props.rules;
  }

  get issues(): RuleIssue[] {
    return this.#field.validation.validity.issues;
  }

  get issuesAreVisible(): boolean {
    return this.#field.store.view.status === 'error';
  }

  get showsErrors(): boolean {
    return this.#field.validation.showsErrors;
  }

  set showsErrors(shows: boolean) {
    this.#field.validation.showsErrors = shows;
    this.#field.revalidate();
  }

  commit(byScript: boolean): boolean {
    return this.#field.commitForSubmit(byScript ? 'script' : 'submit');
  }

  validate(resumed: boolean): void {
    this.#field.validation.showsErrors = true;
    this.#field.revalidate(!resumed);
  }

  revalidate(retry?: boolean): void {
    this.#field.revalidate(retry);
  }

  offers(value: unknown): boolean {
    return this.#field.control.offers(value as T);
  }

  reset(value?: unknown): void {
    this.#field.reset(value as T | undefined);
  }

  discardEdits(): void {
    // The app may have just reset its own state, which is then the value to keep.
    renderNow(() => {});
    const { props, app } = this.#field;
    this.#field.reset(props.defaultValue === undefined ? app?.lastGiven : props.defaultValue);
  }

  keepRules(): () => void {
    const { validation } = this.#field;
    validation.submitsWaiting++;
    return () => void validation.submitsWaiting--;
  }

  focus(): void {
    focusTargetOf(this.element).focus();
  }

  readControl(): void {
    this.#field.control.readControl();
  }

  saveDraft(): SavedDraft | undefined {
    const saved = this.#field.control.save();
    return saved && { ...saved, locale: this.locale, context: this.textContext };
  }

  restoreDraft(saved: SavedDraft): void {
    const field = this.#field;
    field.control.load({ ...saved, locale: saved.locale ?? this.locale });
    // Nobody is about to finish this text, so its error is not too early.
    const { meaning, draft } = field.state;
    if (meaning.fault && !field.control.hasFocus(draft)) this.showsErrors = true;
  }

  isEcho(value: unknown): boolean {
    const { app, control } = this.#field;
    return !!app?.isDirectAnswer(control.normalize(value as T));
  }

  subscribe(listener: (event: FieldEvent) => void): () => void {
    const { subscribers } = this.#field;
    subscribers.add(listener);
    return () => void subscribers.delete(listener);
  }
}
