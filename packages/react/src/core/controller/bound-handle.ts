import type { Format, Issue } from '@fieldwright/formatters';
import { hasEdit, valueToSend, type SavedDraft } from '@fieldwright/input/internal';
import type { FieldRule, RuleIssue } from '@fieldwright/validators';
import { isLocked } from './control-element.ts';
import { Handle } from './handle.ts';

/** The handle of a bound field, with what a form library needs to keep its own state in step. */
export class BoundFieldHandle extends Handle {
  /** The value of what is on screen. After a commit, the value to send. */
  get value(): unknown {
    return valueToSend(this.field.state);
  }

  get emptyValue(): unknown {
    return this.field.control.emptyValue;
  }

  /** The format of a field that edits text. */
  get format(): Format<unknown> | undefined {
    return (this.field.props as { format?: Format<unknown> }).format;
  }

  /** The person has edited since the last commit. */
  get editing(): boolean {
    const { edit, meaning } = this.field.state;
    return edit === 'open' || !!meaning.hasEntry;
  }

  /** The text is still the person's: it is being edited, or only a script has submitted it. */
  get hasDraft(): boolean {
    return hasEdit(this.field.state);
  }

  /** The person is typing the next item of a list. That text is no part of the value. */
  get isTypingItem(): boolean {
    const { control, state } = this.field;
    return !!state.meaning.hasEntry && control.hasFocus(state.draft);
  }

  /** The locale in which the field reads its text. */
  get locale(): string {
    return this.field.props.locale;
  }

  /** What the person has picked that gives the text its meaning: the country of a phone. Setting it takes a render. */
  get textContext(): string | undefined {
    return this.field.props.textContext?.value;
  }

  set textContext(value: string | undefined) {
    this.field.props.textContext?.set(value);
  }

  /** The field is disabled or read-only, so its rules do not count. */
  get locked(): boolean {
    return isLocked(this.field.props, this.element);
  }

  /** An `<Activity>` or a `<Suspense>` hides the field, so React runs only its insertion effects. */
  get hidden(): boolean {
    return this.field.visibility() !== 'shown';
  }

  /** The rules of the field's last render. */
  get rules(): readonly FieldRule<never>[] | undefined {
    return this.field.props.rules;
  }

  /** The field's errors, on screen or not. */
  get issues(): RuleIssue[] {
    return this.field.validation.validity.issues;
  }

  /** The messages of a notice that has yet to stop a submit. */
  get dueNotice(): Issue[] {
    const { notice } = this.field.state;
    return notice?.stops === 'next' ? [notice.issue, ...(notice.more ?? [])] : [];
  }

  /** Whether `issues` are on screen. */
  get issuesAreVisible(): boolean {
    return this.field.store.view.status === 'error';
  }

  /** Whether errors are shown as they come. Setting it validates again. */
  get showsErrors(): boolean {
    return this.field.validation.showsErrors;
  }

  set showsErrors(shows: boolean) {
    this.field.validation.showsErrors = shows;
    this.field.revalidate();
  }

  /** Validates again, and shows nothing new. `retry` skips debounces, and asks checks again that failed to answer. */
  revalidate(retry?: boolean): void {
    this.field.revalidate(retry);
  }

  /** `false` for a value that is not among the options of a choice. */
  offers(value: unknown): boolean {
    return this.field.control.offers(value);
  }

  saveDraft(): SavedDraft | undefined {
    const saved = this.field.control.save();
    return saved && { ...saved, locale: this.locale, context: this.textContext };
  }

  restoreDraft(saved: SavedDraft): void {
    const field = this.field;
    field.control.load({ ...saved, locale: saved.locale ?? this.locale });
    // Nobody is about to finish this text, so its error is not too early.
    const { meaning, draft } = field.state;
    if (meaning.fault && !field.control.hasFocus(draft)) this.showsErrors = true;
  }

  /** Whether a value that the app sets now only answers the field's last change. */
  isEcho(value: unknown): boolean {
    const { app, control } = this.field;
    return !!app?.isDirectAnswer(control.normalize(value));
  }
}
