import type { Format } from '@fieldwright/formatters';
import { sameValue } from '@fieldwright/formatters/internal';
import type { ChangeDetails, ChangeReason } from '@fieldwright/input';
import {
  faultOf,
  finalReading,
  invalidTextOf,
  onScreen,
  plainTextToSend,
  submitAs,
  TextBox,
  usableValue,
  type Applied,
  type CommitIntent,
  type EditingOptions,
  type EditorIntent,
  type Fault,
  type TextControl,
} from '@fieldwright/input/internal';
import type { RuleIssue } from '@fieldwright/validators';
import type { Content, ControlAdapter, Dispatch } from '../../core/controller/adapter.ts';
import { isLocked } from '../../core/controller/control-element.ts';
import type { ControllerProps } from '../../core/controller/controller-props.ts';

export interface TextAdapterProps<T> extends ControllerProps<T | null>, EditingOptions {
  format: Format<T>;
  emptyValue?: T | null;
  /** The visible input carries the name, and there is no hidden one. */
  textIsValue?: boolean;
  /** Keeps the text out of the `value` attribute, where style sheets could read it. Submit and reset call `hide`. */
  secret?: { hide(): void };
}

/** The adapter for a control that holds text. The editor's empty value is `null`, and the app's may be `''`. */
export class TextAdapter<T> implements ControlAdapter<T | null, EditorIntent<T>, TextAdapterProps<T>> {
  readonly hasDrafts = true;
  readonly reportInvalidText: () => void;
  #box: TextBox<T>;
  #element?: TextControl;
  #hiddenInput: HTMLInputElement | null = null;
  /**
   * The text that the app gave, kept while the person's is on screen. After Back, a browser restores only text that
   * differs from the `value` attribute, so the attribute must not follow the person's.
   */
  #textBeforeEdits?: string;
  #stopSubmittingValue?: () => void;

  constructor(
    private props: TextAdapterProps<T>,
    value: T | null | undefined,
    private readonly dispatch: Dispatch<T | null, EditorIntent<T>>,
  ) {
    this.#box = new TextBox(props.format, this.#forEditor(value), props, dispatch);
    this.reportInvalidText = this.#box.reportInvalidText;
  }

  get content(): Content<T | null> {
    const { value, reading, notice } = this.#box.state;
    const { text } = reading.draft;
    return { value: this.#forApp(value), text, notice: notice?.issue, defaultText: this.#textBeforeEdits ?? text };
  }

  get shownValue(): T | null {
    return this.#forApp(onScreen(this.#box.state).value);
  }

  get fault(): Fault | undefined {
    return faultOf(this.#box.state);
  }

  get unreadableText(): string | undefined {
    return invalidTextOf(this.#box.state)?.text;
  }

  get edit(): 'none' | 'open' | 'submitted' {
    return this.#box.state.edit;
  }

  get composing(): boolean {
    return !!this.#box.state.preview;
  }

  /** What a native form submits. */
  get plainText(): string {
    return plainTextToSend(this.#box.state);
  }

  hiddenRef = (input: HTMLInputElement | null): void => {
    // A field that is hidden loses its refs, and is still submitted.
    this.#hiddenInput = input ?? this.#hiddenInput;
  };

  /** Replaces the text as an edit of the person's. */
  setText = (text: string, reason: ChangeReason = 'input'): void => {
    if (isLocked(this.props, this.#element)) return;
    this.dispatch({ type: 'fill', text, reason });
    // A picker reports every colour that a drag passes, and says itself when it is done.
    if (!this.#box.state.focused && reason !== 'pick') this.dispatch({ type: 'commit', cause: 'leave' });
  };

  step = (direction: 1 | -1, large = false): void => {
    if (isLocked(this.props, this.#element)) return;
    this.#box.catchUp();
    this.dispatch({ type: 'step', direction, large });
  };

  normalize(value: T | null | undefined): T | null {
    return this.#forApp(this.#forEditor(value));
  }

  isSame(a: T | null, b: T | null): boolean {
    return sameValue(this.#box.state.format, this.#forEditor(a), this.#forEditor(b));
  }

  apply(intent: EditorIntent<T>): Applied<T | null> {
    const box = this.#box;
    const textBefore = box.state.reading.draft.text;
    const applied = box.apply(this.#intentForEditor(intent));
    if (applied.edited) this.#textBeforeEdits ??= textBefore;
    else if (intent.type === 'setValue' && box.state.edit === 'none') this.#textBeforeEdits = undefined;
    this.#writePlainText();
    return { ...applied, change: this.#reportForApp(applied.change), commit: this.#reportForApp(applied.commit) };
  }

  setProps(props: TextAdapterProps<T>): EditorIntent<T>[] {
    const { format, focused } = this.#box.state;
    const intents: EditorIntent<T>[] = [];
    this.props = this.#box.options = props;
    if (props.format !== format) intents.push({ type: 'setFormat', format: props.format });
    // A control that is disabled loses focus without a blur event.
    if (props.disabled && focused) intents.push({ type: 'blur' });
    return intents;
  }

  connect(element: HTMLElement): () => void {
    const input = (this.#element = element as TextControl);
    const disconnect = this.#box.connect(input);
    if (this.props.secret && !input.value) this.#box.redraw();
    this.readControl();
    return () => {
      disconnect();
      this.#stopSubmittingValue?.();
      this.#element = this.#stopSubmittingValue = undefined;
    };
  }

  readControl(): void {
    this.#box.readAutofill();
  }

  prepareCommit(cause: CommitIntent<T>['cause']): void {
    if (cause !== 'leave') this.props.secret?.hide();
    this.#box.catchUp({ keepComposition: cause === 'script' });
  }

  valueToCommit(): T | null | undefined {
    if (this.edit === 'none') return undefined;
    const { value, issue, origin } = finalReading(this.#box.state);
    return issue && origin === 'typed' ? undefined : this.#forApp(value);
  }

  keepThroughReset(): void {
    const { secret } = this.props;
    this.#textBeforeEdits = undefined;
    // React rewrites a textarea's default text on each render, which moves the caret until the text is redrawn.
    if (secret || this.#box.state.focused || this.#element?.localName === 'textarea') this.#box.redrawAfterReset();
    if (secret) secret.hide();
    else if (this.#element) this.#element.defaultValue = this.content.text;
  }

  restoreText(text: string): void {
    this.dispatch({ type: 'fill', text, reason: 'autofill' });
  }

  /** Writes a rule's limit as the field writes values: "Enter $5.00 or more". */
  reword(issue: RuleIssue): RuleIssue {
    const { limit, min, max } = issue.params ?? {};
    const bound = issue.code === 'too-small' ? min : issue.code === 'too-large' ? max : undefined;
    if (limit === undefined || issue.custom || typeof bound === 'object' || bound === undefined) return issue;
    const text = this.#box.state.format.format(bound as T) || String(limit);
    return {
      ...issue,
      message: issue.message.replace(String(limit), () => text),
      params: { ...issue.params, limit: text },
    };
  }

  /** A form's data is current as soon as the text is, without waiting for a render. */
  #writePlainText(): void {
    if (this.#hiddenInput) this.#hiddenInput.value = this.plainText;
    if (!this.props.textIsValue || this.edit !== 'submitted' || !this.#element) return;
    // A script's submit leaves `two ` on screen while `trim()` has made the value `two`.
    this.#stopSubmittingValue ??= submitAs(this.#element, () =>
      this.edit === 'submitted' ? this.plainText : undefined,
    );
  }

  #intentForEditor(intent: EditorIntent<T>): EditorIntent<T> {
    if ('value' in intent) return { ...intent, value: this.#forEditor(intent.value) };
    if (intent.type !== 'commit' || intent.transformed === undefined) return intent;
    return { ...intent, transformed: this.#forEditor(intent.transformed) };
  }

  #forEditor(value: T | null | undefined): T | null {
    return value === '' && !this.props.format.format(value) ? null : usableValue(value);
  }

  #forApp(value: T | null): T | null {
    return value ?? this.props.emptyValue ?? null;
  }

  #reportForApp(report?: [T | null, ChangeDetails]): [T | null, ChangeDetails] | undefined {
    return report && [this.#forApp(report[0]), report[1]];
  }
}
