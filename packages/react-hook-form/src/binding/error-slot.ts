import type { FieldError } from 'react-hook-form';
import { errorsIn } from '../hook-form/errors.ts';
import type { FormStore } from '../store/form-store.ts';
import type { Link } from '../store/link.ts';
import { syncSoon } from '../store/sync-form-state.ts';
import type { ValueSlot } from './value-slot.ts';

/** One field's place among the errors of react-hook-form: it keeps that and the error on screen in step, both ways. */
export class ErrorSlot {
  #lastVerdict = '';
  /** The field's own error, as last seen in `formState`. */
  #errorInForm?: FieldError;

  constructor(
    private readonly store: FormStore,
    private readonly link: Link,
    private readonly value: ValueSlot,
  ) {}

  /** The app has called `setError` for this field. */
  get hasAppError(): boolean {
    const { store, link } = this;
    return [...errorsIn(store.form.errorAt(link.name), link.name)].some((entry) => !store.sourceOf(...entry));
  }

  clearAppError(): void {
    if (this.hasAppError) this.store.form.writeErrors([[this.link.name]]);
  }

  /** Shows the field's error when `trigger` puts it in `formState`, and hides it when `clearErrors` takes it out. */
  follow(): void {
    const { store, link } = this;
    if (!link.registered) return;
    const error = store.form.errorAt(link.name);
    const own = error && store.sourceOf(link.name, error) === 'field' ? error : undefined;
    if (own === this.#errorInForm) return;
    this.#errorInForm = own;
    if (error && !own) return;
    // While react-hook-form validates a change or a submit, its errors may be older than the field's.
    const wasCleared = !error && !this.value.isBeingValidated && !store.submission;
    if (own?.message && link.error && !link.shownError) link.field!.showsErrors = true;
    else if (wasCleared && link.shownError) link.field!.showsErrors = false;
    this.#syncSoon();
  }

  followNewName(): void {
    this.#lastVerdict = '';
    this.follow();
  }

  /** Tells the form if the field's verdict has changed. A field that has left the form counts as valid. */
  noteVerdict(isInForm: boolean): void {
    const { store, link } = this;
    const { field } = link;
    const isValid = !field || !isInForm || field.verdict === 'valid';
    if (isValid) store.invalidOrPending.delete(link);
    else store.invalidOrPending.add(link);
    const verdict = isValid ? '' : JSON.stringify([field.verdict, link.active, link.error, field.issuesAreVisible]);
    if (verdict === this.#lastVerdict) return;
    this.#lastVerdict = verdict;
    this.value.registration?.setErrorType(link.error?.type);
    this.#syncSoon();
  }

  #syncSoon(): void {
    this.store.unsynced.add(this.link);
    syncSoon(this.store);
  }
}
