import { translate } from '@fieldwright/formatters/internal';
import {
  CallbackQueue,
  NativeValidity,
  type Applied,
  type CommitIntent,
  type FieldElement,
  type FieldEvent,
  type FieldIntent,
} from '@fieldwright/input/internal';
import { flushSync } from 'react-dom';
import { shallowEqual } from '../provider/use-shallow.ts';
import type { ControlAdapter, Dispatch } from './adapter.ts';
import type { Visibility } from './control-link.ts';
import { ControlledValue, firstPace } from './controlled-value.ts';
import type { ControllerProps } from './controller-props.ts';
import type { FormBinding } from './form-binding.ts';
import { FormEntry, formValuesOf, tellDependents, type FormValues } from './form-values.ts';
import { canRenderNow, renderNow } from './render-now.ts';
import { Validation } from './validation.ts';
import { ViewStore } from './view.ts';

export type AnyAdapter<T> = Omit<ControlAdapter<T>, 'setProps'> & { setProps(props: never): unknown[] };

/** Makes the adapter for a field's first props, and the value that it starts from. */
export type CreateAdapter<T, Adapter> = (props: never, value: T | null | undefined, dispatch: never) => Adapter;

/** The props, beside `rules`, that a field's validity or its display depend on. */
const VALIDATION_PROPS = ['required', 'disabled', 'readOnly', 'name', 'locale', 'showValid', 'optionsIssue'] as const;

/**
 * Takes every intent of one field through the same steps, in one direction:
 * the control answers it and writes the DOM, rules validate, React is told, and last the callbacks run.
 */
export class FieldController<T, Adapter extends AnyAdapter<T> = AnyAdapter<T>> {
  readonly control: Adapter;
  readonly validation: Validation<T> = new Validation(this, () => flushSync(() => this.revalidate()));
  readonly store: ViewStore<T>;
  readonly subscribers = new Set<(event: FieldEvent) => void>();
  /** Both are set while the control is mounted. */
  element?: FieldElement;
  form?: FormValues;
  /** A React form action is under way. React resets the form when it ends. */
  acting = false;
  /** A commit's callbacks are waiting until React can render, and so is the submit. */
  awaitsRender = false;

  /** Set once the app has given a value. From then on it owns the value, and `undefined` is empty. */
  #app?: ControlledValue<T>;
  #firstValue: T | null | undefined;
  #callbacks = new CallbackQueue();
  #nativeValidity = new NativeValidity();
  /** The props that an edit was validated with, until the render that the edit causes. */
  #propsOfEdit?: ControllerProps<T>;
  /** A form library holds the values of bound fields itself. */
  #entry?: FormEntry;
  #revalidationIsDue = false;

  constructor(
    public props: ControllerProps<T>,
    createAdapter: CreateAdapter<T, Adapter>,
    private readonly visibility: () => Visibility,
    readonly binding?: FormBinding,
  ) {
    const value = props.value === undefined ? props.defaultValue : props.value;
    this.#firstValue = props.value;
    this.control = createAdapter(props as never, value, this.dispatch as never);
    this.validation.validate();
    this.store = new ViewStore({ ...this.control.content, ...this.validation.visible });
  }

  /** The app's last value that was no answer to an edit. */
  get lastGivenValue(): T | undefined {
    return this.#app?.lastGiven;
  }

  dispatch: Dispatch<T, never> = (intent) => {
    const applied = this.#process(intent);
    this.#callbacks.run();
    return applied;
  };

  /** Finishes the edit, as leaving the control does. */
  leave = (): void => {
    this.control.prepareCommit?.('leave');
    this.dispatch({ type: 'commit', cause: 'leave' });
  };

  /** Commits for a submit. The app's handler, which comes next, must find the value in its state. */
  commitForSubmit(cause: CommitIntent<T>['cause']): boolean {
    this.control.prepareCommit?.(cause);
    const intent = { type: 'commit', cause } as const;
    const { change, commit, stopsSubmit } =
      this.control.edit === 'none' ? this.control.apply(intent) : this.#process(intent);
    const { onChange, onCommit } = this.props;
    // An app that has `onChange` has been given the value already, unless the commit changed it.
    const hasNewsForApp = change ? !!(onChange ?? onCommit) : !!(commit && onCommit && !onChange);
    const appHasYetToRender = this.#callbacks.running || !!this.#propsOfEdit;
    if (hasNewsForApp && !canRenderNow()) {
      this.awaitsRender = true;
      queueMicrotask(() => this.#finishCommit());
    } else if (hasNewsForApp || appHasYetToRender || (commit && cause === 'submit'))
      renderNow(() => this.#callbacks.flush());
    else this.#callbacks.flush();
    return !stopsSubmit;
  }

  reset(value: T | null | undefined = this.props.defaultValue): void {
    const { control, props } = this;
    this.validation.reset();
    this.#notify('reset');
    // After an action, the app's state is still the truth, and text that the server refused is still needed.
    if (this.acting && !this.binding && (this.#app || props.error)) this.#validateAndReport();
    else {
      this.#process({ type: 'reset', value: control.normalize(value === undefined ? this.#firstValue : value) });
      this.#callbacks.add(props.textContext?.set);
    }
    control.keepThroughReset?.();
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
    const { control, props } = this;
    const fault = control.fault?.issue.message;
    const intents = control.setProps(props as never) as FieldIntent<T>[];
    for (const intent of intents) control.apply(intent);
    const fromApp = this.#followApp();
    if (fromApp) control.apply(fromApp);
    const untouched = !intents.length && !fromApp && fault === control.fault?.issue.message;
    // The render that an edit causes needs no second validation, unless it brings other rules.
    if (untouched && this.#validatesAlike(this.#propsOfEdit)) this.#publish();
    else this.#validateAndReport();
    this.#propsOfEdit = undefined;
    this.#callbacks.run();
  }

  /** Takes the control up. Returns the way to let it go. */
  connect(element: FieldElement): () => void {
    const form = (this.form = this.binding?.form ?? formValuesOf(element));
    this.element = element;
    this.#entry = this.binding ? undefined : new FormEntry(form);
    const disconnect = this.control.connect(element);
    return () => {
      disconnect();
      this.form = undefined;
      this.#app?.stopWaiting();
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
    return !this.#app || this.#app.isNews(value) || this.control.isSame(value, shown) ? value : shown;
  }

  /** Every step but the last, whose callbacks it queues. */
  #process(intent: FieldIntent<T>): Applied<T> {
    const { control, validation } = this;
    if (intent.type === 'commit') {
      const value = control.valueToCommit();
      if (value !== undefined) intent = { ...intent, transformed: validation.transform(value) };
      validation.committed();
    }
    const errorsFollow = validation.followsNextEdit;
    const applied = control.apply(intent);
    this.#app?.emit(applied);
    if (applied.edited) {
      validation.edited(errorsFollow);
      this.#propsOfEdit = this.props;
      this.#notify('edited');
    }
    this.#validateAndReport(false, applied);
    return applied;
  }

  /** Validates, publishes, and queues the callbacks of what was `applied`. */
  #validateAndReport(submitting = false, { change, announce, commit }: Applied<T> = {}): void {
    const { form, props, control, validation } = this;
    const callbacks = this.#callbacks;
    if (this.#entry?.set(props.name, control.shownValue)) callbacks.add(() => tellDependents(form!));
    const lateTransform = validation.validate(submitting);
    if (validation.readsForm) form?.dependents.add(this.#onOtherValue);
    else form?.dependents.delete(this.#onOtherValue);
    this.#publish();

    this.#notify('validated');
    const { validity } = validation;
    if (form && props.onValidate && validation.takeNews()) callbacks.add(() => this.props.onValidate?.(validity));
    callbacks.add(control.reportInvalidText);
    if (change) callbacks.add(() => this.props.onChange?.(...change));
    callbacks.add(announce);
    if (commit) callbacks.add(() => this.props.onCommit?.(...commit));
    if (lateTransform !== undefined) this.#process({ type: 'transform', value: lateTransform });
  }

  #publish(): void {
    const { element, props, validation } = this;
    const { knownIssue, visible } = validation;
    this.store.publish({ ...this.control.content, ...visible });
    if (!this.form) return;
    const message = knownIssue && !props.readOnly ? translate(knownIssue, props.messages, props.locale) : '';
    this.#nativeValidity.set(element!, message, visible.status === 'error' || !!props.error);
  }

  #finishCommit(): void {
    flushSync(() => this.#callbacks.run());
    this.awaitsRender = false;
    this.revalidate();
  }

  #notify(event: FieldEvent): void {
    if (this.subscribers.size) this.#callbacks.add(() => this.subscribers.forEach((listener) => listener(event)));
  }

  /** Returns the intent that shows the app's value, if that replaces what is on screen. */
  #followApp(): FieldIntent<T> | undefined {
    const { control, props } = this;
    if (!this.#app && props.value === undefined) return undefined;
    this.#app ??= new ControlledValue(control, firstPace(props, !!this.binding), this.dispatch, this.visibility);
    return this.#app.receive(control.normalize(props.value));
  }

  #validatesAlike(before: ControllerProps<T> | undefined): boolean {
    const { props } = this;
    if (!before || !before.onValidate !== !props.onValidate) return false;
    return shallowEqual(before.rules, props.rules) && VALIDATION_PROPS.every((name) => before[name] === props[name]);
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
