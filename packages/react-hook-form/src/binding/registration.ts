import { openDetailsAround } from '@fieldwright/input/internal';
import type { FieldRef, Rule } from '../hook-form/control.ts';
import type { FormStore } from '../store/form-store.ts';
import { verdictAt } from '../store/unmounted.ts';
import { awaitVerdicts } from '../submit/review.ts';

/** What react-hook-form knows of the bound field under one name: a ref in place of an input, and one `validate` rule. */
export class Registration implements FieldRef {
  /** Tells react-hook-form of a change or a blur. Resolves when it has validated, if its mode asks for that. */
  readonly #report: (type: 'change' | 'blur', value: unknown) => Promise<unknown>;
  readonly #store: FormStore;
  /** An error takes its `type` from the key of its rule, so the one key here follows the field's issue. */
  readonly #rule: Rule = {};
  #listens = false;
  #ignoresFocus = false;

  constructor(
    store: FormStore,
    readonly name: string,
  ) {
    this.#store = store;
    this.setErrorType();
    this.#report = store.form.register(this, this.#rule);
    this.#listens = true;
  }

  get value(): unknown {
    return this.#store.form.valueAt(this.name);
  }

  /** Hears `setValue` and `resetField`. No event tells of them if the value stays the same, as from `null` to `null`. */
  set value(_: unknown) {
    if (this.#listens && !this.#store.form.isSettingAllValues) this.#store.valueWasSet(this.name);
  }

  focus(): void {
    const { form, links, submission, summaries } = this.#store;
    // After a failed submit, react-hook-form asks at once, and again from a timer.
    if (submission?.reviewed && form.errorAt(this.name)) {
      this.#ignoresFocus = submission.givenUp || !submission.movesFocus || summaries.size > 0;
      queueMicrotask(() => setTimeout(() => (this.#ignoresFocus = false)));
    }
    const [link] = links.named(this.name);
    if (this.#ignoresFocus || !link?.element) return;
    openDetailsAround(link.element);
    (link.field ?? link.element).focus();
  }

  select(): void {
    (this.#store.links.named(this.name)[0]?.element as HTMLInputElement | undefined)?.select?.();
  }

  report(type: 'change' | 'blur', value: unknown): Promise<unknown> {
    const store = this.#store;
    const { reporting } = store;
    store.reporting = true;
    try {
      return this.#report(type, value);
    } finally {
      store.reporting = reporting;
    }
  }

  setErrorType(type = 'validate'): void {
    if (type in this.#rule) return;
    for (const key in this.#rule) delete this.#rule[key];
    // For an `async` function, react-hook-form would announce `isValidating` twice for each field of the form.
    this.#rule[type] = () =>
      this.#validate().then((message) => {
        if (message !== undefined) this.#store.noteSource(this.name, { type, message }, 'field');
        return message ?? true;
      });
  }

  /** The message of the field's error. The field has run its rules already, or does so now. */
  async #validate(): Promise<string | undefined> {
    const store = this.#store;
    const { form, submission, reporting } = store;
    const links = () => store.links.named(this.name);
    // For a key or a blur, the field decides itself when its error shows, unless `delayError` does.
    const kind = reporting && !form.options.delayError ? 'shownError' : 'error';
    if (!reporting && submission?.reviewed) {
      await submission.reviewed;
      // Only an error stops react-hook-form. This one has no message, and is cleared as soon as the submit has ended.
      if (submission.givenUp) return links().find((link) => link.shownError)?.shownError?.message ?? '';
    }
    if (!reporting) await awaitVerdicts(store, links);
    const unmounted = verdictAt(store, this.name);
    if (unmounted?.settle) await unmounted.settle();
    return unmounted?.error?.message ?? links().find((link) => link[kind])?.[kind]?.message;
  }
}
