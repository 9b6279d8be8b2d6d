import type { Issue } from '@fieldwright/formatters';
import type { FieldProps } from '@fieldwright/react';
import { controlNamed, type FieldOwner, type FieldState, type FormValues } from '@fieldwright/react/internal';
import { sameParts, snapshot } from '@fieldwright/validators/internal';
import { get, type KeepStateOptions, type Mode, type UseFormRegisterReturn } from 'react-hook-form';
import { errorsIn, type SourcedError } from '../store/errors.ts';
import type { FormStore } from '../store/form-store.ts';
import { mirror, sweep } from '../store/mirror.ts';
import { copy, isSame } from '../store/values.ts';
import { steadyAttributes } from './steady-attributes.ts';

/** What the form gives a field to draw. */
export interface LinkView {
  value: unknown;
  /** The message of an error that the field did not find itself. Empty if the error has none. */
  error?: string;
  disabled?: boolean;
  validateOn?: FieldProps<unknown>['validateOn'];
}

const VALIDATE_ON: Record<Mode, LinkView['validateOn']> = {
  onSubmit: 'submit',
  onBlur: 'blur',
  onTouched: 'auto',
  onChange: 'change',
  all: 'change',
};

/** One bound field's tie to its form. It lasts as long as the component, whose name changes when its row moves. */
export class FieldLink implements FieldOwner {
  /** Missing for a control that is not built on `useField` or `useFormattedInput`. */
  state?: FieldState<unknown>;
  name = '';
  sending = false;
  /** The form's resolver has been asked about this field, so its later errors are shown as they come. */
  examined = false;
  /** The person has edited the field since it mounted or was reset. */
  typed = false;
  /** The text is being changed for the person, not by them. */
  restoring = false;
  defaultValue: unknown;
  say: (issue: Issue) => string = ({ message }) => message;

  #left = false;
  #drawn?: LinkView;
  /** The field came in a row that has no value for it. */
  #blank = false;
  #held: { value: unknown; parts: unknown[] } = { value: null, parts: [null] };
  #verdict = '';

  constructor(
    readonly store: FormStore,
    readonly render: () => void,
    readonly secret = false,
  ) {}

  get form(): FormValues {
    return this.store.shared;
  }

  get eager(): boolean {
    return this.store.watched;
  }

  get control(): HTMLElement | undefined {
    return this.state?.element ?? controlNamed(this.store.element, this.name);
  }

  get empty(): unknown {
    return (this.state?.props as { emptyValue?: unknown } | undefined)?.emptyValue ?? null;
  }

  /** Whether the field's verdict counts. */
  get active(): boolean {
    const { state } = this;
    if (!state || this.#left) return false;
    return this.sending || !(state.props.readOnly || state.props.disabled || state.element.matches(':disabled'));
  }

  /** The error that the field has found and is showing. */
  get shownError(): SourcedError | undefined {
    const { status, issues } = this.state?.view ?? {};
    if (status !== 'error' || !issues?.[0] || !this.active) return undefined;
    const error: SourcedError = { type: issues[0].code, message: this.say(issues[0]), '~source': 'field' };
    if (this.store.options.criteriaMode !== 'all') return error;
    return { ...error, types: Object.fromEntries(issues.map((issue) => [issue.code, this.say(issue)])) };
  }

  read(name: string): LinkView {
    const { form, options } = this.store;
    const held: unknown = form.getValues(name);
    if (!this.#drawn) this.#blank = held === undefined && !!form.getValues(/^.*\.\d+(?=\.)/.exec(name)?.[0] ?? name);
    const value = (held === undefined && !this.#drawn ? this.defaultValue : held) ?? null;
    // An equal value keeps its identity, and one that was changed in place gets a new one.
    const parts = snapshot(value);
    if (!sameParts(parts, this.#held.parts)) this.#held = { value: copy(value), parts };
    const [, error] = [...errorsIn(form.getErrors(name))].find(([, one]) => one['~source'] !== 'field') ?? [];
    return {
      value: this.#held.value,
      error: error && (error.message ?? ''),
      disabled: options.disabled,
      validateOn: options.mode && VALIDATE_ON[options.mode],
    };
  }

  /** Renders the field if the form has something new for it. */
  sync(): void {
    const [drawn, view] = [this.#drawn, this.read(this.name)];
    if (drawn && Object.entries(view).every(([key, part]) => Object.is(part, drawn[key as 'value']))) return;
    this.store.stale.add(this);
    this.render();
  }

  /** Runs after each render. */
  drew(view: LinkView): void {
    const { store } = this;
    const before = this.#drawn;
    this.#drawn = view;
    store.stale.delete(this);
    if (before && !isSame(before.value, view.value)) {
      // An error that came together with the value is about that value.
      if (before.error === view.error) this.#dropAppError();
      store.observer?.changed(this.name, false);
    }
    this.sync();
    this.judged();
    store.observer?.rendered(this);
  }

  /** Enters the form under a name. Returns the way to leave. */
  join(name: string): () => void {
    const { store } = this;
    this.name = name;
    this.#left = false;
    const remove = store.links.add(this);
    this.register();
    store.version++;
    return () => {
      this.#left = true;
      remove();
      store.stale.delete(this);
      store.version++;
      this.judged();
      sweep(store, name);
    };
  }

  /** Tells react-hook-form of the field, and how to focus it. It is never told that a field is disabled. */
  register(): void {
    const { name, store, defaultValue } = this;
    const { form, options } = store;
    const missing = form.getValues(name) === undefined;
    let value = missing ? defaultValue : undefined;
    // react-hook-form fills a gap from the defaults, as if the row or record before were still there. Only under
    // `shouldUnregister` is that how a field gets its value.
    if (missing && get(store.defaults, name) !== undefined) {
      value = options.shouldUnregister && !this.#blank ? undefined : (defaultValue ?? this.empty);
    }
    form.register(name, value === undefined ? {} : { value: copy(value) }).ref({
      name,
      // Without a type, registering is announced to every subscriber as a change.
      type: 'custom',
      focus: () => (this.state ?? this.control)?.focus(),
      select: () => (this.control as HTMLInputElement | undefined)?.select?.(),
    });
  }

  change(value: unknown): void {
    if (this.#left) return;
    this.#held = { value, parts: snapshot(value) };
    this.#dropAppError();
    this.#report('onChange', 'change', value);
    this.store.changed(this.name);
    if (!this.state) this.edited();
  }

  blur(): void {
    if (!this.#left) this.#report('onBlur', 'blur', this.store.form.getValues(this.name));
  }

  /** Shows or hides what the field knows of its value. */
  show(shown: boolean): void {
    if (!this.state) return;
    this.state.display.shown = shown;
    this.state.judge();
  }

  /** Follows a reset. */
  restart({ keepValues, keepDirtyValues, keepErrors }: KeepStateOptions): void {
    const { state, store, name } = this;
    this.examined &&= !!keepErrors;
    const shown = !!keepErrors && !!state?.display.shown;
    const unsent = this.typed && (state?.fault || state?.display.editing);
    // To react-hook-form, a field whose text has not become a value is not dirty.
    if (keepDirtyValues && unsent) store.form.setValue(name, this.#drawn?.value);
    if (keepValues || (keepDirtyValues && (unsent || store.form.getFieldState(name).isDirty))) return this.show(shown);
    this.typed = false;
    state?.reset(this.read(name).value);
    if (shown) this.show(true);
  }

  /** Follows `setValue`. Text that the form never held goes too, although the value may be the same as before. */
  overwrite(): void {
    const { state } = this;
    const { value } = this.read(this.name);
    if (!state || !isSame(value, this.#drawn?.value)) return;
    if (!state.fault && isSame(state.candidate, value ?? this.empty)) return;
    const { shown } = state.display;
    state.reset(value);
    this.show(shown);
    this.store.observer?.changed(this.name, false);
  }

  hold(state: FieldState<unknown>): () => void {
    this.state = state;
    steadyAttributes(state.element);
    return () => {
      this.state = undefined;
      this.judged();
    };
  }

  judged(): void {
    const { store } = this;
    const validity = this.#left ? undefined : this.state?.validity;
    if (validity && !validity.valid) store.doubted.add(this);
    else store.doubted.delete(this);
    const verdict = validity && !validity.valid ? [validity.pending, this.active, this.shownError?.message].join() : '';
    if (verdict === this.#verdict) return;
    this.#verdict = verdict;
    mirror(store, this);
  }

  edited(): void {
    if (this.restoring) return;
    this.typed = true;
    this.store.interrupt();
    this.store.observer?.changed(this.name, true);
  }

  #report(handler: keyof UseFormRegisterReturn & `on${string}`, type: string, value: unknown): void {
    const { store, name } = this;
    store.quietly(() => void store.form.register(name)[handler]({ type, target: { name, value } }));
  }

  #dropAppError(): void {
    const { form } = this.store;
    if ([...errorsIn(form.getErrors(this.name))].some(([, error]) => !error['~source'])) form.clearErrors(this.name);
  }
}
