import type { Format } from '@fieldwright/formatters';
import {
  joinForm,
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
    const { validation, props, awaitsRender } = this.#field;
    if (awaitsRender || validation.validity.pending) return 'pending';
    return validation.validity.valid || props.readOnly ? 'valid' : 'invalid';
  }

  get value(): unknown {
    const { control } = this.#field;
    return control.edit === 'submitted' ? control.content.value : control.shownValue;
  }

  get emptyValue(): unknown {
    return this.#field.control.normalize(null);
  }

  get format(): Format<unknown> | undefined {
    return (this.#field.props as { format?: Format<unknown> }).format;
  }

  get editing(): boolean {
    return this.#field.control.edit === 'open';
  }

  get hasDraft(): boolean {
    return this.#field.control.edit !== 'none';
  }

  get isTypingItem(): boolean {
    return !!this.#field.control.isTypingItem;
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
    return this.#field.control.offers?.(value as T) ?? true;
  }

  reset(value?: unknown): void {
    this.#field.reset(value as T | undefined);
  }

  discardEdits(): void {
    // The app may have just reset its own state, which is then the value to keep.
    renderNow(() => {});
    const { props, lastGivenValue } = this.#field;
    this.#field.reset(props.defaultValue === undefined ? lastGivenValue : props.defaultValue);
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
    this.#field.control.readControl?.();
  }

  saveDraft(): SavedDraft | undefined {
    const { locale, textContext: context, format, editing, hasDraft, value } = this;
    const unreadable = this.saveText();
    if (unreadable !== undefined) return { status: 'unreadable', text: unreadable, locale, context };
    const { text } = this.#field.control.content;
    const result = format && hasDraft ? format.parse(text) : undefined;
    if (result && (editing || (result.status === 'valid' && result.value === value))) {
      return { status: 'editing', text, locale, context };
    }
    return undefined;
  }

  restoreDraft({ status, text, locale = this.locale }: SavedDraft): void {
    if (status === 'committed' || text === undefined) return;
    if (locale === this.locale || !text || this.format?.parse(text).status !== 'valid') this.restoreText(text);
  }

  saveText(): string | undefined {
    return this.#field.control.unreadableText;
  }

  restoreText(text: string): void {
    this.#field.control.restoreText?.(text);
  }

  subscribe(listener: (event: FieldEvent) => void): () => void {
    const { subscribers } = this.#field;
    subscribers.add(listener);
    return () => void subscribers.delete(listener);
  }
}
