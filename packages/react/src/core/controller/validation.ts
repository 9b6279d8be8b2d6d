import type { Issue } from '@fieldwright/formatters';
import { browserValidates, hasEdit, type EditState, type FieldElement } from '@fieldwright/input/internal';
import { required, type FieldRule, type Result, type RuleIssue, type ValidationContext } from '@fieldwright/validators';
import { createRunner, dependenciesOf, isRequired, issueWithoutChecks } from '@fieldwright/validators/internal';
import { shallowEqual } from '../provider/use-shallow.ts';
import { reword, type AnyAdapter } from './adapter.ts';
import type { ControllerProps } from './controller-props.ts';
import type { FormBinding } from './form-binding.ts';
import type { FormValues } from './form-values.ts';
import type { FieldStatus, FieldValidity } from './props.ts';
import { syntaxIssue } from './syntax-issue.ts';
import { wordingOf } from './view.ts';

/** What validation reads of its field. */
export interface ValidatedField<T> {
  readonly props: ControllerProps<T>;
  readonly control: AnyAdapter<T>;
  readonly state: EditState<T, unknown>;
  readonly binding?: FormBinding;
  /** Both are set while the control is mounted. */
  readonly element?: FieldElement;
  readonly form?: FormValues;
}

const NONE: RuleIssue[] = [];
const VALID: FieldValidity = { valid: true, pending: false, issues: NONE, warnings: NONE };

/** A transform to another type is for the model: the control could not show its result. */
const isShowable = <T>(next: unknown, value: T): next is T =>
  next !== value && value !== null && next != null && typeof next === typeof value;

/** The props, beside `rules`, that a field's validity or its display depend on. */
const VALIDATION_PROPS = ['required', 'disabled', 'readOnly', 'name', 'locale', 'showValid', 'optionsIssue'] as const;

/** Whether a value that was validated under one set of props would fare the same under another. */
export function validateAlike<T>(before: ControllerProps<T> | undefined, props: ControllerProps<T>): boolean {
  if (!before || !before.onValidate !== !props.onValidate) return false;
  return shallowEqual(before.rules, props.rules) && VALIDATION_PROPS.every((name) => before[name] === props[name]);
}

/** Runs one field's rules, knows its validity, and decides when the person sees a message. */
export class Validation<T> {
  validity = VALID;
  /** Errors are shown as they come. */
  showsErrors = false;
  /** The first thing known to be wrong, even while nobody has asked for the field's validity. */
  knownIssue?: Issue;
  /** The rules read other fields. */
  readsForm = false;
  /** While any submit waits for the field, its rules count even if the app disables it. */
  submitsWaiting = 0;
  /** The rules' transforms of the last commit: `due` while a check is pending. An edit forgets them. */
  #transforms?: 'due' | 'applied';
  #lastNews?: string;
  #runner: ReturnType<typeof createRunner> | undefined;

  /** `onAnswer` is called when a check has answered. */
  constructor(
    private readonly field: ValidatedField<T>,
    private readonly onAnswer: () => void,
  ) {}

  /** A check costs a request, so checks run only once someone can learn of their answer. */
  get wanted(): boolean {
    const { props, state, binding } = this.field;
    const mayShowSoon = hasEdit(state) && (props.validateOn ?? 'auto') === 'auto';
    return !!(this.#transforms || this.showsErrors || props.onValidate || mayShowSoon || binding?.eager);
  }

  /** What the person sees: the errors, or else the warnings. */
  get visible(): { status: FieldStatus; issues: RuleIssue[] } {
    const { props, state } = this.field;
    const { issues, warnings, pending, valid } = this.validity;
    const shown = this.showsErrors || !!props.optionsIssue || !!state.meaning.fault?.urgent;
    if (shown && issues.length) return { status: 'error', issues };
    if (shown && warnings.length) return { status: 'warning', issues: warnings };
    const ticked = shown && valid && props.showValid && state.meaning.text && !props.disabled;
    return { status: ticked ? 'valid' : pending ? 'checking' : 'idle', issues: NONE };
  }

  /** Asked before an edit: whether errors should follow it. */
  get followsNextEdit(): boolean {
    const { props, state } = this.field;
    // The message about a stray key goes with that key.
    const complaining = this.visible.issues.length > 0 && (this.showsErrors || !state.meaning.fault?.flagged);
    // Editing a valid value hides new errors until the next commit. Under `auto`, mending one is followed to its end.
    const isEditing = state.edit === 'open' || !!state.meaning.hasEntry;
    return complaining || (this.showsErrors && isEditing && (props.validateOn ?? 'auto') === 'auto');
  }

  edited(followed: boolean): void {
    const { props, state } = this.field;
    // Half a composition is no mistake yet.
    this.showsErrors = followed || (props.validateOn === 'change' && !state.meaning.composing);
    this.#transforms = undefined;
  }

  committed(): void {
    this.showsErrors ||= this.field.props.validateOn !== 'submit';
  }

  reset(): void {
    this.showsErrors = false;
    this.#transforms = undefined;
    this.cancelChecks();
  }

  cancelChecks(): void {
    this.#runner?.cancel();
  }

  /** What the rules make of a value that is being committed, if they change it and can tell yet. */
  transform(value: T): T | undefined {
    this.#transforms = 'applied';
    const result = this.#runRules(value, false);
    if (!result) this.#transforms = 'due';
    return result?.valid && isShowable(result.value, value) ? result.value : undefined;
  }

  /**
   * Works the validity out. `submitting` skips debounces, and retries checks that failed to answer.
   * Returns a value to commit again, if a check that held up the last commit's transforms has now answered.
   */
  validate(submitting = false): T | undefined {
    const { props, control, state, element } = this.field;
    const value = state.meaning.value;
    const fault = props.disabled && !this.#sending ? undefined : (props.optionsIssue ?? state.meaning.fault?.issue);
    const result = state.meaning.waiting ? undefined : this.#runRules(value, submitting, !!fault);
    const inOwnTerms = (issue: RuleIssue) => reword(issue, control);
    const syntax = fault || result?.issues ? undefined : syntaxIssue(element, props.syntax);
    // Bad syntax stops a submit only where the browser would stop it.
    const found = fault ?? (syntax && element?.form && browserValidates(element.form) ? syntax : undefined);
    const issues = found ? [found] : (result?.issues?.map(inOwnTerms) ?? NONE);
    const warnings = result?.warnings.map(inOwnTerms) ?? NONE;
    this.validity = { valid: !!result && !issues.length, pending: !result, issues, warnings };
    this.knownIssue = issues[0] ?? syntax ?? (this.wanted ? undefined : this.#issueWithoutChecks(value));

    if (!result || this.#transforms !== 'due') return undefined;
    this.#transforms = 'applied';
    return result.valid && !fault && isShowable(result.value, value) ? result.value : undefined;
  }

  /** Whether the validity says something else than when this was last asked. */
  takeNews(): boolean {
    const { pending, issues, warnings } = this.validity;
    const before = this.#lastNews;
    this.#lastNews = [pending, wordingOf(issues), wordingOf(warnings)].join('\0');
    return this.#lastNews !== before;
  }

  get #sending(): boolean {
    return this.submitsWaiting > 0 || !!this.field.binding?.sending;
  }

  /** Gives `undefined` while a check is pending. */
  #runRules(value: T, submitting: boolean, skip = false): Result | undefined {
    const rules = skip || !this.wanted ? undefined : this.#rules();
    if (rules) return (this.#runner ??= createRunner(this.onAnswer)).run(rules, value, this.#context(), submitting);
    this.cancelChecks();
    this.readsForm = false;
    return { valid: true, value, warnings: NONE };
  }

  #issueWithoutChecks(value: T): Issue | undefined {
    const rules = this.#rules();
    return rules && issueWithoutChecks(rules, value, this.#context());
  }

  /** The rules that count now, if any do. */
  #rules(): readonly FieldRule<T>[] | undefined {
    const { props, form } = this.field;
    const { rules = [] } = props;
    const exempt = (props.disabled || props.readOnly) && !this.#sending;
    if (!form || exempt || !(rules.length || props.required)) return undefined;
    this.readsForm ||= dependenciesOf(rules).length > 0;
    return props.required && !isRequired(rules) ? [required(), ...rules] : rules;
  }

  #context(): ValidationContext {
    const { props, control, form } = this.field;
    const noteRead = () => (this.readsForm = true);
    const context = {
      locale: props.locale,
      falseIsAnswer: control.falseIsAnswer,
      // A function may read the other fields without naming them.
      get values() {
        noteRead();
        return form!.values;
      },
    };
    return context;
  }
}
