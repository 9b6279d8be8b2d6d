import type { Issue } from '@fieldwright/formatters';
import { dropSubmit, joinForm, resumeSubmit, type FormMember } from '@fieldwright/input/internal';
import { required, type FieldRule, type Result, type RuleIssue } from '@fieldwright/validators';
import { createRunner, dependenciesOf, isRequired, type Runner } from '@fieldwright/validators/internal';
import { flushSync } from 'react-dom';
import { ControlLink } from './control-link.ts';
import { Display } from './display.ts';
import { formValuesOf, share, type FormValues } from './form-values.ts';
import type { FieldOwner } from './owner.ts';
import type { FieldProps, FieldStatus, FieldValidity } from './props.ts';

export type StateProps<T> = FieldProps<T> & { locale: string };

/** What a control has to say for itself. */
export interface Content<T> {
  /** The value that the app holds. */
  value: T;
  text: string;
  /** What the field did in place of what the person asked. */
  notice?: Issue;
}

/** What React draws. It keeps its identity until something in it changes. */
export interface FieldView<T> extends Content<T> {
  status: FieldStatus;
  /** The errors on show, or else the warnings. */
  issues: RuleIssue[];
}

const NONE: RuleIssue[] = [];
const VALID: FieldValidity = { valid: true, pending: false, issues: NONE, warnings: NONE };
const wording = (issues: RuleIssue[]) => issues.map(({ message }) => message).join('\n');

/** A control, or the input of a group that Tab would land on. */
export const focusTargetOf = (element: HTMLElement): HTMLElement =>
  element.querySelector<HTMLElement>('[type=radio]:checked:enabled') ??
  element.querySelector('input:enabled') ??
  element;

/** What every field keeps outside React: its validity, what it shows of it, and its place in a form. */
export abstract class FieldState<T, Props extends StateProps<T> = StateProps<T>> implements FormMember {
  element!: FormMember['element'];
  view!: FieldView<T>;
  validity = VALID;
  /** A React form action is under way. React resets the form when it ends. */
  acting = false;
  /** The form library that submits and resets this field in the native form's place. */
  owner?: FieldOwner;
  display = new Display();
  readonly link = new ControlLink((element) => this.#join(element));
  /** Once an app has given a value it owns it, and `undefined` is empty. */
  protected controlled: boolean;
  /** `false` is an option that the person chose, so it meets `required`. */
  protected falseIsAnswer?: boolean;
  /** The transforms of the last commit: `due` while a check is pending. An edit forgets them. */
  #transforms?: 'due' | 'applied';
  #first: T | null | undefined;
  #runner?: Runner;
  #form?: FormValues;
  #sharedName?: string;
  #reported?: string;
  #listeners = new Set<() => void>();

  constructor(public props: Props) {
    this.controlled = props.value !== undefined;
    this.#first = props.value;
  }

  /** The value that rules judge: that of the text on screen, even if the app has not been given it yet. */
  abstract get candidate(): T;
  /** Why the text gives no value. `urgent` shows it without waiting for a commit. */
  abstract get fault(): { issue: Issue; urgent: boolean } | undefined;
  /** There is an edit for `finish` to hand over. */
  protected abstract get dirty(): boolean;
  protected abstract get content(): Content<T>;
  /** Follows the props, after React has committed them. */
  protected abstract follow(): void;
  /** Listens to the control. Returns the way to stop. */
  protected abstract bind(element: HTMLElement): (() => void) | void;
  /** Finishes an edit, and tells whether that corrected it. */
  protected abstract finish(): boolean;
  /** Commits again, with the value that rules gave once their checks had answered. */
  protected abstract replace(value: T): void;
  /** Starts afresh from a value. Without one, what is on screen stays through the browser's reset. */
  protected abstract restart(to?: { value: T | null | undefined }): void;

  subscribe = (listener: () => void): (() => void) => {
    this.#listeners.add(listener);
    return () => void this.#listeners.delete(listener);
  };

  getView = (): FieldView<T> => this.view;

  /** Takes the control up. Returns the way to let it go. */
  #join(element: HTMLElement): () => void {
    this.element = element;
    const form = (this.#form = this.owner?.form ?? formValuesOf(element));
    const release = this.owner?.hold(this as FieldState<unknown>);
    const leaveForm = joinForm(this);
    const unbind = this.bind(element);
    return () => {
      unbind?.();
      leaveForm();
      release?.();
      this.#runner?.cancel();
      this.#form = undefined;
      form.dependents.delete(this);
      share(form, this.#sharedName, undefined);
    };
  }

  /** Runs after each render. */
  sync(): void {
    this.link.resume();
    this.controlled ||= this.props.value !== undefined;
    this.follow();
    this.judge();
  }

  commit(): boolean {
    if (!this.display.editing && !this.dirty) return this.finish();
    // The app's submit handler, which comes next, must find the value in its state and in the hidden input.
    return flushSync(() => {
      const corrected = this.finish();
      this.committed();
      return corrected;
    });
  }

  check(resumed: boolean): boolean | undefined {
    this.display.commit(this.props.validateOn, true);
    this.judge(!resumed);
    return this.validity.pending ? undefined : this.validity.valid || !!this.props.readOnly;
  }

  reset(defaultValue: T | null | undefined = this.props.defaultValue): void {
    const { error } = this.props;
    // After an action, an app's state is still the truth, and text that the server refused is still needed.
    const keep = this.acting && !this.owner && (this.controlled || !!error);
    this.display = new Display();
    this.#transforms = undefined;
    this.#runner?.cancel();
    this.restart(keep ? undefined : { value: defaultValue === undefined ? this.#first : defaultValue });
    this.judge();
  }

  focus(): void {
    focusTargetOf(this.element).focus();
  }

  /** Works the validity out again, and what is shown of it. `now` is a submit. Safe to call at any time. */
  judge(now = false): void {
    const { name, onValidate } = this.props;
    if (this.#form && !this.owner) {
      if (name !== this.#sharedName) share(this.#form, this.#sharedName, undefined);
      share(this.#form, (this.#sharedName = name), this.candidate);
    }
    const fault = this.props.disabled && !this.owner?.sending ? undefined : this.fault;
    const result = this.#run(this.candidate, now, !!fault);
    const issues = fault ? [fault.issue] : (result?.issues?.map((issue) => this.reword(issue)) ?? this.#nativeIssues());
    const warnings = result?.warnings.map((issue) => this.reword(issue)) ?? NONE;
    this.validity = { valid: !!result && !issues.length, pending: !result, issues, warnings };
    this.publish();
    this.owner?.judged();

    if (onValidate && this.#form) {
      const report = [!result, wording(issues), wording(warnings)].join('\0');
      if (report !== this.#reported) {
        this.#reported = report;
        onValidate(this.validity);
      }
    }
    if (result && this.#transforms === 'due') {
      this.#transforms = 'applied';
      if (result.valid && !fault && this.#fits(result.value, this.candidate)) this.replace(result.value);
    }
  }

  /** A disabled `<fieldset>` counts too: its buttons still get pointer events. */
  protected get locked(): boolean {
    return !!(this.props.readOnly || this.props.disabled || this.element?.matches(':disabled'));
  }

  protected publish(): void {
    const { view, validity, content, props } = this;
    const shown = this.display.shown || !!this.fault?.urgent;
    const issues = !shown ? NONE : validity.issues.length ? validity.issues : validity.warnings;
    let status: FieldStatus = validity.pending ? 'checking' : 'idle';
    if (issues.length) status = issues === validity.issues ? 'error' : 'warning';
    else if (shown && validity.valid && props.showValid && content.text && !props.disabled) status = 'valid';

    const same = view?.status === status && view.text === content.text && view.notice === content.notice;
    if (same && Object.is(view.value, content.value) && wording(view.issues) === wording(issues)) return;
    this.view = { ...content, status, issues };
    for (const listener of this.#listeners) listener();
  }

  /** The person changed the value. */
  protected edited(): void {
    this.display.edit(this.props.validateOn, this.view.issues.length > 0);
    this.#transforms = undefined;
    // A submit that waits for a check must not send a value that is half typed.
    dropSubmit(this.element?.form);
    this.owner?.edited();
  }

  /** The person left the field or pressed Enter. */
  protected committed(): void {
    this.display.commit(this.props.validateOn, false);
    this.judge();
  }

  /** The value to commit: the one that the rules give, if they can tell yet. */
  protected transformed(value: T): T {
    this.#transforms = 'applied';
    const result = this.#run(value, false, false);
    if (!result) this.#transforms = 'due';
    return result?.valid && this.#fits(result.value, value) ? result.value : value;
  }

  /** Lets a field put a rule's issue in its own terms. */
  protected reword(issue: RuleIssue): RuleIssue {
    return issue;
  }

  /** A transform to another type is for the model: the control could not show its result. */
  #fits(next: unknown, value: T): next is T {
    return next !== value && value !== null && next != null && typeof next === typeof value;
  }

  #run(value: T, now: boolean, faulty: boolean): Result | undefined {
    const { rules = [], disabled, readOnly, locale, onValidate, validateOn = 'auto' } = this.props;
    const form = this.#form;
    // A check costs a request, so rules run only once someone can learn of their answer.
    const wanted =
      this.#transforms || this.display.shown || onValidate || (this.display.editing && validateOn === 'auto');
    const exempt = (disabled || readOnly) && !this.owner?.sending;
    if (!form || !(wanted || this.owner?.eager) || faulty || exempt || !(rules.length || this.props.required)) {
      this.#runner?.cancel();
      form?.dependents.delete(this);
      return { valid: true, value, warnings: NONE };
    }
    const all: readonly FieldRule<T>[] = this.props.required && !isRequired(rules) ? [required(), ...rules] : rules;
    if (dependenciesOf(rules).length) form.dependents.add(this);
    this.#runner ??= createRunner(() => {
      flushSync(() => this.judge());
      resumeSubmit(this.element.form);
    });
    const follow = () => form.dependents.add(this);
    const context = {
      locale,
      falseIsAnswer: this.falseIsAnswer,
      // A function may read the other fields without naming them.
      get values() {
        follow();
        return form.values;
      },
    };
    return this.#runner.run(all, value, context, now);
  }

  /** The browser refuses to submit a bad `type="email"`, so the field has to say why. */
  #nativeIssues(): RuleIssue[] {
    const input = this.element as HTMLInputElement | undefined;
    if (!input?.willValidate || !input.validity.typeMismatch || input.form?.noValidate !== false) return NONE;
    return [{ code: 'native', message: input.validationMessage, custom: true }];
  }
}
