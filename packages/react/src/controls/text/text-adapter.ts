import type { Format } from '@fieldwright/formatters';
import { plainTextOf, sameValue } from '@fieldwright/formatters/internal';
import type { ChangeReason } from '@fieldwright/input';
import {
  adoptValue,
  completeText,
  initialState,
  plainTextToSend,
  readText,
  refillText,
  restoreText,
  saveText,
  setFocused,
  setFormat,
  submitAs,
  TextBox,
  usableValue,
  warnOfWrongType,
  writeText,
  type EditingOptions,
  type EditorState,
  type Intent,
  type Meaning,
  type Outcome,
  type SavedDraft,
  type TextControl,
  type WriteCause,
} from '@fieldwright/input/internal';
import { Adapter } from '../../core/controller/adapter.ts';
import type { ControllerProps } from '../../core/controller/controller-props.ts';

export interface TextAdapterProps<T> extends ControllerProps<T | null>, EditingOptions {
  format: Format<T>;
  emptyValue?: T | null;
  /** The visible input carries the name, and there is no hidden one. */
  textIsValue?: boolean;
  /** Keeps the text out of the `value` attribute, where style sheets could read it. Submit and reset call `hide`. */
  secret?: { hide(): void };
}

export type TextFieldIntent<T> = Intent<T | null, EditorState<T>>;

/** The adapter for a control that holds text. The editor's empty value is `null`, and the app's may be `''`. */
export class TextAdapter<T, Props extends TextAdapterProps<T> = TextAdapterProps<T>> extends Adapter<
  T | null,
  EditorState<T>,
  Props
> {
  override readonly isTyped = true;
  override complete = completeText<T>;
  override restore = restoreText<T>;
  protected readonly box = new TextBox<T>({
    state: () => this.draft,
    options: () => this.props,
    select: (draft) => this.field.setDraft(draft),
    edit: (edit) => this.field.dispatch(edit),
    finish: (intent) => this.onFinish(intent),
  });
  #hiddenInput: HTMLInputElement | null = null;
  /**
   * The text that the app gave, kept while the person's is on screen. After Back, a browser restores only text that
   * differs from the `value` attribute, so the attribute must not follow the person's.
   */
  #textBeforeEdits?: string;
  #stopSubmittingValue?: () => void;
  /** A form library has reset the field to another record, whose currency comes only with the next render. */
  #awaitsPropsOfValue = false;

  protected get format(): Format<T> {
    return this.props.format;
  }

  override get markup(): { defaultText: string } {
    return { defaultText: this.#textBeforeEdits ?? this.field.state.meaning.text };
  }

  /** What a native form submits. */
  get textToSend(): string {
    const { state } = this.field;
    return plainTextToSend(state.value === '' ? { ...state, value: this.#forEditor('' as T) } : state);
  }

  hiddenRef = (input: HTMLInputElement | null): void => {
    // A field that is hidden loses its refs, and is still submitted.
    this.#hiddenInput = input ?? this.#hiddenInput;
  };

  /** Replaces the text as an edit of the person's. */
  setText = (text: string, reason: ChangeReason = 'input'): void => {
    if (this.locked) return;
    this.box.send({ type: 'fill', text, reason });
    // A picker reports every colour that a drag passes, and says itself when it is done.
    if (!this.draft.focused && reason !== 'pick') this.box.send({ type: 'commit', cause: 'leave' });
  };

  step = (direction: 1 | -1, large = false): void => {
    if (this.locked) return;
    this.box.catchUp();
    this.box.send({ type: 'step', direction, large });
  };

  normalize(value: T | null | undefined): T | null {
    return this.#forEditor(value) ?? this.props.emptyValue ?? null;
  }

  start(value: T | null): EditorState<T> {
    const draft = initialState(this.format, this.#forEditor(value));
    warnOfWrongType(draft.reading, this.props.valueType);
    return draft;
  }

  read(draft: EditorState<T>): Meaning<T | null> {
    const meaning = readText(draft);
    meaning.value ??= this.props.emptyValue ?? null;
    return meaning;
  }

  write(draft: EditorState<T>, value: T | null, cause: WriteCause): EditorState<T> {
    return writeText(draft, this.#forEditor(value), cause);
  }

  plainText(value: T | null): string {
    return plainTextOf(this.format, this.#forEditor(value));
  }

  override hasFocus({ focused }: EditorState<T>): boolean {
    return focused;
  }

  override isSame(a: T | null, b: T | null): boolean {
    return sameValue(this.format, this.#forEditor(a), this.#forEditor(b));
  }

  override followProps(): EditorState<T> {
    const { format, props } = this;
    if (format !== this.draft.format) this.box.readCaret();
    // A control that is disabled loses focus without a blur event.
    const draft = props.disabled && this.draft.focused ? setFocused(this.draft, false) : this.draft;
    const isForValue = this.#awaitsPropsOfValue;
    this.#awaitsPropsOfValue = false;
    if (format === draft.format) return draft;
    return setFormat(draft, format, {
      final: this.field.state.edit !== 'open',
      keepsAppValue: this.locked || isForValue,
    });
  }

  override listen(element: HTMLElement): () => void {
    const input = element as TextControl;
    const disconnect = this.box.connect(input);
    if (this.props.secret && !input.value) this.box.redraw();
    this.readControl();
    return () => {
      disconnect();
      this.#stopSubmittingValue?.();
      this.#stopSubmittingValue = undefined;
    };
  }

  override readControl(): void {
    this.box.readAutofill();
  }

  override prepare(intent: TextFieldIntent<T>): void {
    if (intent.type === 'commit' && intent.cause !== 'leave') this.props.secret?.hide();
    this.box.prepare(intent);
  }

  override draw(before: EditorState<T>, intent: TextFieldIntent<T>, outcome: Outcome<T | null>): (() => void) | void {
    const { draft, edit } = this.field.state;
    if (intent.type === 'reread' && draft === before) return undefined;
    if (outcome.edited) this.#textBeforeEdits ??= before.reading.draft.text;
    else if (intent.type === 'setValue' && edit === 'none') this.#textBeforeEdits = undefined;
    if (intent.type === 'setValue' || intent.type === 'reset') warnOfWrongType(draft.reading, this.props.valueType);
    if (intent.type === 'reset') this.#awaitsPropsOfValue = !!outcome.change;
    this.#writePlainText();
    return this.box.draw(before, intent, outcome);
  }

  override keepThroughReset(): void {
    const { secret } = this.props;
    const input = this.element as TextControl | undefined;
    this.#textBeforeEdits = undefined;
    // React rewrites a textarea's default text on each render, which moves the caret until the text is redrawn.
    if (secret || this.draft.focused || input?.localName === 'textarea') this.box.redrawAfterReset();
    if (secret) secret.hide();
    else if (input) input.defaultValue = this.markup.defaultText;
  }

  override save(): SavedDraft | undefined {
    const { draft, value, edit } = this.field.state;
    return saveText(draft, this.#forEditor(value), edit === 'open');
  }

  override load(saved: SavedDraft): void {
    const { status, text, locale } = saved;
    const draft = adoptValue(this.draft, saved);
    if (draft !== this.draft) this.field.dispatch({ type: 'reread', draft });
    if (status === 'committed' || text === undefined) return;
    const edit = refillText(this.draft, text, locale === this.props.locale);
    // Text that gave the value comes back only if it still does. The format may have changed meanwhile.
    const isOutdated = status === 'editing' && !this.isSame(this.read(edit.draft).value, this.shownValue);
    if (!isOutdated) this.field.dispatch({ ...edit, isRestored: true });
  }

  override writeBound(bound: unknown): string | undefined {
    return typeof bound === 'object' ? undefined : this.format.format(bound as T);
  }

  /** Takes the input's commit or Escape. */
  protected onFinish(intent: TextFieldIntent<T>): Outcome<unknown> {
    return this.field.dispatch(intent);
  }

  /** A form's data is current as soon as the text is, without waiting for a render. */
  #writePlainText(): void {
    const { element, field } = this;
    if (this.#hiddenInput) this.#hiddenInput.value = this.textToSend;
    if (!this.props.textIsValue || field.state.edit !== 'submitted' || !element) return;
    // A script's submit leaves `two ` on screen while `trim()` has made the value `two`.
    this.#stopSubmittingValue ??= submitAs(element, () =>
      field.state.edit === 'submitted' ? { name: this.props.name, entries: [this.textToSend] } : undefined,
    );
  }

  #forEditor(value: T | null | undefined): T | null {
    return value === '' && !this.format.format(value) ? null : usableValue(value);
  }
}
