import { translate } from '@fieldwright/formatters/internal';
import {
  applyIntent,
  CallbackQueue,
  gestureNow,
  hasEdit,
  intentDue,
  invalidTextReporter,
  NativeValidity,
  startFrom,
  valueToCommit,
  type EditingOptions,
  type EditState,
  type FieldElement,
  type FieldEvent,
  type Intent,
  type Outcome,
} from '@fieldwright/input/internal';
import { flushSync } from 'react-dom';
import type { AdapterHost, AnyAdapter } from './adapter.ts';
import { commitIfLost } from './commit-if-lost.ts';
import type { Visibility } from './control-link.ts';
import { ControlledValue } from './controlled-value.ts';
import type { ControllerProps } from './controller-props.ts';
import type { FormBinding } from './form-binding.ts';
import { FormEntry, formValuesOf, tellDependents, type FormValues } from './form-values.ts';
import { canRenderNow, renderNow } from './render-now.ts';
import { validateAlike, Validation } from './validation.ts';
import { ViewStore, type FieldView } from './view.ts';

/** The class of a kind of control. */
export type AdapterClass<Adapter> = new (props: never, field: never) => Adapter;

/** An intent's outcome, and what tells the page of it. */
type Applied<T> = Outcome<T> & { announce?: (() => void) | void };

/**
 * Takes every intent of one field through the same steps, in one direction: the lifecycle answers it, the adapter
 * writes the DOM, rules validate, React is told, and last the callbacks run.
 */
export class FieldController<T, Adapter extends AnyAdapter<T> = AnyAdapter<T>> implements AdapterHost<T, unknown> {
  state: EditState<T, unknown>;
  readonly control: Adapter;
  readonly validation: Validation<T> = new Validation(this, () => flushSync(() => this.revalidate()));
  readonly store: ViewStore<T, Adapter['markup']>;
  readonly subscribers = new Set<(event: FieldEvent) => void>();
  /** Both are set while the control is mounted. */
  element?: FieldElement;
  form?: FormValues;
  /** A React form action is under way. React resets the form when it ends. */
  acting = false;
  /** A commit's callbacks are waiting until React can render, and so is the submit. */
  awaitsRender = false;

  /** Set once the app has given a value. From then on it owns the value, and `undefined` is empty. */
  app?: ControlledValue<T>;
  #firstValue: T | null | undefined;
  #callbacks = new CallbackQueue();
  #nativeValidity = new NativeValidity();
  /** The props that an edit was validated with, until the render that the edit causes. */
  #propsOfEdit?: ControllerProps<T>;
  /** A form library holds the values of bound fields itself. */
  #entry?: FormEntry;
  #revalidationIsDue = false;
  #reportInvalidText = invalidTextReporter();

  constructor(
    public props: ControllerProps<T>,
    Control: AdapterClass<Adapter>,
    readonly visibility: () => Visibility,
    readonly binding?: FormBinding,
  ) {
    const control = (this.control = new Control(props as never, this as never));
    const value = control.normalize(props.value === undefined ? props.defaultValue : props.value);
    this.#firstValue = props.value;
    this.state = startFrom(control.start(value), value, control);
    // The person may have edited before the page's script ran, which is reported before the first `sync`.
    if (props.value !== undefined) this.app = new ControlledValue(this);
    this.validation.validate();
    this.store = new ViewStore(this.#view);
  }

  dispatch = (intent: Intent<T, unknown>): Outcome<T> => {
    this.control.prepare(intent);
    const outcome = this.#process(intent);
    if (intent.type === 'reread') this.#processWhatIsDue();
    this.#callbacks.run();
    return outcome;
  };

  setDraft(draft: unknown): void {
    this.state = { ...this.state, draft };
  }

  /** Finishes the edit, as leaving the control does. */
  leave = (): void => void this.dispatch({ type: 'commit', cause: 'leave' });

  /** Commits for a submit. The app's handler, which comes next, must find the value in its state. */
  commitForSubmit(cause: 'submit' | 'script'): boolean {
    const intent = { type: 'commit', cause } as const;
    this.control.prepare(intent);
    const { change, commit, stopsSubmit } = hasEdit(this.state) ? this.#process(intent) : this.#apply(intent);
    const { fault, waiting } = this.state.meaning;
    if (waiting) this.app?.awaitEntry();
    else if (!stopsSubmit && !fault) this.app?.startSubmit();
    const { onChange, onCommit } = this.props;
    // An app that has `onChange` has been given the value already, unless the commit changed it.
    const hasNewsForApp = change ? !!(onChange ?? onCommit) : !!(commit && onCommit && !onChange);
    const appHasYetToRender = this.#callbacks.running || !!this.#propsOfEdit;
    if (hasNewsForApp && !canRenderNow()) {
      this.awaitsRender = true;
      queueMicrotask(() => this.#finishCommit());
      return !stopsSubmit;
    }
    if (hasNewsForApp || appHasYetToRender || (commit && cause === 'submit')) renderNow(() => this.#callbacks.flush());
    else this.#callbacks.flush();
    // If the app has not taken the value, the notice that says so stops this submit and no later one.
    const isAccepted = this.app?.settleSubmit() ?? true;
    return !(isAccepted ? stopsSubmit : this.#apply(intent).stopsSubmit);
  }

  reset(value: T | null | undefined = this.props.defaultValue): void {
    const { control, props } = this;
    this.validation.reset();
    this.#notify('reset');
    // After an action, the app's state is still the truth, and text that the server refused is still needed.
    if (this.acting && !this.binding && (this.app || props.error)) this.#validateAndReport();
    else {
      this.#process({ type: 'reset', value: control.normalize(value === undefined ? this.#firstValue : value) });
      this.#callbacks.add(props.textContext?.set);
    }
    control.keepThroughReset();
    this.#publish();
    this.#callbacks.run();
  }

  /** Validates again. `submitting` skips debounces, and retries checks that failed to answer. */
  revalidate(submitting = false): void {
    this.#validateAndReport(submitting);
    // React 18 gives an update from an effect a low priority, so the `flushSync` that is due would not render it.
    if (!this.awaitsRender) this.#callbacks.run();
  }

  /** Follows the props, after React has committed a render. */
  sync(): void {
    const { control, props, state: before } = this;
    control.props = props;
    const draft = control.followProps();
    this.#apply({ type: 'reread', draft });
    const fromApp = this.#followApp();
    if (fromApp) {
      control.prepare(fromApp);
      this.#apply(fromApp);
    }
    const { state } = this;
    const untouched =
      state.draft === before.draft && state.meaning.fault?.issue.message === before.meaning.fault?.issue.message;
    // The render that an edit causes needs no second validation, unless it brings other rules.
    if (untouched && !fromApp && validateAlike(this.#propsOfEdit, props)) this.#publish();
    else this.#validateAndReport();
    this.#propsOfEdit = undefined;
    this.#processWhatIsDue();
    this.#callbacks.run();
    if (this.app?.holdsSubmit) this.app.settleSubmit();
  }

  /** Takes the control up. Returns the way to let it go. */
  connect(element: FieldElement): () => void {
    const form = (this.form = this.binding?.form ?? formValuesOf(element));
    this.element = this.control.element = element;
    this.#entry = this.binding ? undefined : new FormEntry(form);
    const disconnect = this.control.listen(element);
    return () => {
      disconnect();
      this.form = this.control.element = undefined;
      this.app?.stop();
      if (!this.binding) commitIfLost(this, form);
      this.validation.cancelChecks();
      this.#nativeValidity.clear();
      form.dependents.delete(this.#onOtherValue);
      if (this.#entry?.set(undefined)) tellDependents(form);
      this.#entry = undefined;
      this.#notify('removed');
      this.#callbacks.run();
    };
  }

  /** The value to draw in a render whose props the controller has yet to follow. */
  valueFor(given: T | null | undefined, shown: T): T {
    if (given === undefined) return shown;
    const value = this.control.normalize(given);
    return !this.app || this.app.isNews(value) || this.control.isSame(value, shown) ? value : shown;
  }

  get #view(): FieldView<T, Adapter['markup']> {
    const { value, meaning, notice } = this.state;
    const { text, busy } = meaning;
    return {
      value,
      text,
      markup: this.control.markup,
      notice: busy ? { issue: busy, cause: 'remark' } : notice,
      ...this.validation.visible,
    };
  }

  /** The first two steps: the lifecycle answers an intent, and the adapter writes the DOM. */
  #apply(intent: Intent<T, unknown>): Applied<T> {
    const { control, state: before } = this;
    // A provider's `commit` and `invalidText` reach every field, and are meant for text alone.
    const options = (control.isTyped ? this.props : {}) as EditingOptions;
    const { state, ...outcome } = applyIntent(before, intent, { kind: control, options, gesture: gestureNow() });
    this.state = state;
    return { ...outcome, announce: control.draw(before.draft, intent, outcome) };
  }

  /** Every step but the last, whose callbacks it queues. */
  #process(intent: Intent<T, unknown>): Applied<T> {
    const { validation } = this;
    if (intent.type === 'commit') {
      const value = valueToCommit(this.state, this.control);
      if (value !== undefined) intent = { ...intent, transformed: validation.transform(value) };
      validation.committed();
    }
    const errorsFollow = validation.followsNextEdit;
    const applied = this.#apply(intent);
    this.app?.emit(applied);
    if (applied.edited) {
      validation.edited(errorsFollow);
      this.#propsOfEdit = this.props;
      this.#notify('edited');
    }
    this.#validateAndReport(false, applied);
    return applied;
  }

  #processWhatIsDue(): void {
    const intent = intentDue(this.state, this.control);
    if (intent && this.form && (this.state.delayedCommit || !this.control.locked)) this.#process(intent);
  }

  /** Validates, publishes, and queues the callbacks of what was `applied`. */
  #validateAndReport(submitting = false, { change, announce, commit }: Applied<T> = {}): void {
    const { form, props, control, validation, state } = this;
    const callbacks = this.#callbacks;
    if (this.#entry?.set(props.name, state.meaning.value)) callbacks.add(() => tellDependents(form!));
    const lateTransform = validation.validate(submitting);
    if (validation.readsForm) form?.dependents.add(this.#onOtherValue);
    else form?.dependents.delete(this.#onOtherValue);
    this.#publish();

    this.#notify('validated');
    const { validity } = validation;
    if (form && props.onValidate && validation.takeNews()) callbacks.add(() => this.props.onValidate?.(validity));
    if (control.isTyped) callbacks.add(() => this.#reportInvalidText(this.state.meaning, this.props as EditingOptions));
    for (const report of [change, commit]) if (report && validation.knownIssue) report[1].valid = false;
    if (change) callbacks.add(() => this.props.onChange?.(...change));
    if (announce) callbacks.add(announce);
    if (commit) callbacks.add(() => this.props.onCommit?.(...commit));
    if (lateTransform !== undefined) this.#process({ type: 'transform', value: lateTransform });
  }

  #publish(): void {
    const { element, props, validation } = this;
    const [{ knownIssue }, view] = [validation, this.#view];
    this.store.publish(view);
    if (!this.form) return;
    const message = knownIssue && !props.readOnly ? translate(knownIssue, props.messages, props.locale) : '';
    this.#nativeValidity.set(element!, message, view.status === 'error' || !!props.error);
  }

  #finishCommit(): void {
    flushSync(() => this.#callbacks.run());
    this.app?.settleSubmit();
    this.awaitsRender = false;
    this.revalidate();
  }

  #notify(event: FieldEvent): void {
    if (this.subscribers.size) this.#callbacks.add(() => this.subscribers.forEach((listener) => listener(event)));
  }

  /** Returns the intent that shows the app's value, if that replaces what is on screen. */
  #followApp(): Intent<T, never> | undefined {
    const { control, props } = this;
    if (!this.app && props.value === undefined) return undefined;
    return (this.app ??= new ControlledValue(this)).receive(control.normalize(props.value));
  }

  /** While nobody waits for this field's verdict, the changes of one task share one validation: a form mounts many. */
  #onOtherValue = (): void => {
    if (this.validation.wanted) return this.revalidate();
    if (this.#revalidationIsDue) return;
    this.#revalidationIsDue = true;
    queueMicrotask(() => {
      this.#revalidationIsDue = false;
      this.revalidate();
    });
  };
}
