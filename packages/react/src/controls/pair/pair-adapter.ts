import type { ChangeReason, InvalidText } from '@fieldwright/input';
import {
  afterPress,
  isPressed,
  type Applied,
  type CommitIntent,
  type EditingOptions,
  type Fault,
} from '@fieldwright/input/internal';
import type { RuleIssue } from '@fieldwright/validators';
import { escapeOnButton } from '../../parts/calendar/escape-on-button.ts';
import { FieldFocus } from '../../core/controller/field-focus.ts';
import type { Content, ControlAdapter, Dispatch } from '../../core/controller/adapter.ts';
import { isLocked } from '../../core/controller/control-element.ts';
import type { ControllerProps } from '../../core/controller/controller-props.ts';
import { isBlank } from './is-blank.ts';
import { PairEditor, type PairIntent } from './pair-editor.ts';
import { both, LONGEST_PAIR, type PairFormat, type Parts } from './pair-format.ts';
import { saveText, textsToRestore } from './saved-text.ts';
import { TwoBoxes, type PartIntent } from './two-boxes.ts';

export interface PairAdapterProps<T> extends ControllerProps<T | null>, EditingOptions {
  pair: PairFormat<T>;
}

/** The adapter for a `<fieldset>` of two text inputs that hold one value. */
export class PairAdapter<T> implements ControlAdapter<T | null, PairIntent<T>, PairAdapterProps<T>> {
  readonly hasDrafts = true;
  readonly boxes: TwoBoxes;
  readonly #editor: PairEditor<T>;
  readonly #focus = new FieldFocus();
  readonly #hiddenInputs: HTMLInputElement[] = [];
  #element?: HTMLElement;
  #reportedText: InvalidText | null = null;
  /** A commit corrected the entry during the click that is still going on. */
  #correctedDuringClick = false;

  constructor(
    private props: PairAdapterProps<T>,
    value: T | null | undefined,
    private readonly dispatch: Dispatch<T | null, PairIntent<T>>,
  ) {
    this.boxes = new TwoBoxes(props.pair.formats, (index, intent) => dispatch(this.#intentOfField(index, intent)));
    this.boxes.setOptions(props);
    this.#editor = new PairEditor(this.boxes, props.pair, props);
    this.#editor.apply({ type: 'setValue', value: this.normalize(value) }, false);
  }

  get content(): Content<T | null> {
    const { value, text, correction, choice } = this.#editor;
    // The markup reads these from the adapter. They are here so that a change to one of them causes a render.
    const defaultText = JSON.stringify([this.boxes.defaultTexts, choice]);
    return { value, text, defaultText, notice: correction ?? this.boxes.notice };
  }

  get shownValue(): T | null {
    return this.#editor.reading.value;
  }

  get fault(): Fault | undefined {
    return this.#editor.reading.fault;
  }

  get faultAt(): number | undefined {
    return this.#editor.reading.faultAt;
  }

  get choice(): string | undefined {
    return this.#editor.choice;
  }

  get unreadableText(): string | undefined {
    if (!this.#invalidText) return undefined;
    const { boxes, choice } = this;
    const readings = boxes.read();
    return saveText({
      locale: this.props.locale,
      texts: boxes.texts,
      values: both((at) => readings[at].value),
      choice,
    });
  }

  get edit(): 'none' | 'open' | 'submitted' {
    return this.#editor.edit;
  }

  get composing(): boolean {
    return this.boxes.composing;
  }

  /** What a native form submits. `form.submit()` asks for no commit, so an edit that waits for one counts already. */
  get plainTexts(): string[] {
    const { reading, format } = this.#editor;
    return reading.value === null ? [] : format.plainTexts(reading.value);
  }

  /** A field that is hidden loses its refs, and is still submitted. */
  readonly hiddenRefs = both((index) => (input: HTMLInputElement | null): void => {
    if (input) this.#hiddenInputs[index] = input;
  });

  /** Replaces the choice and each text that is given, as an edit of the person's. */
  fill(entry: Parts<string | undefined>, reason: ChangeReason): void {
    if (!isLocked(this.props, this.#element)) this.dispatch({ type: 'fill', ...entry, reason });
  }

  normalize(value: T | null | undefined): T | null {
    return isBlank(value) ? null : (value as T);
  }

  isSame(a: T | null, b: T | null): boolean {
    return this.#editor.isSame(a, b);
  }

  apply(intent: PairIntent<T>): Applied<T | null> {
    const applied = this.#editor.apply(intent, this.#focus.isInside);
    // A form's data is current as soon as the text is, without waiting for a render.
    const { plainTexts } = this;
    this.#hiddenInputs.forEach((input, index) => (input.value = plainTexts[index] ?? ''));
    if (intent.type !== 'commit') return applied;
    // A click on Submit commits at mousedown, by taking focus away, and submits only after mouseup.
    if (applied.stopsSubmit && intent.cause === 'leave' && isPressed()) {
      this.#correctedDuringClick = true;
      afterPress(() => setTimeout(() => (this.#correctedDuringClick = false)));
    }
    return { ...applied, stopsSubmit: applied.stopsSubmit || this.#correctedDuringClick };
  }

  setProps(props: PairAdapterProps<T>): PairIntent<T>[] {
    const intents: PairIntent<T>[] = [];
    this.props = this.#editor.options = props;
    this.boxes.setOptions(props);
    if (props.pair !== this.#editor.format) {
      intents.push({ type: 'setFormat', format: props.pair });
      if (this.#invalidText) queueMicrotask(() => this.#reportLateValue());
    }
    // A control that is disabled loses focus without a blur event.
    both((index) => {
      if (props.disabled && this.boxes.hasFocus(index)) intents.push({ type: 'part', index, intent: { type: 'blur' } });
    });
    return intents;
  }

  connect(element: HTMLElement): () => void {
    this.#element = element;
    const stopWatching = this.#focus.watch(element, () => this.dispatch({ type: 'commit', cause: 'leave' }));
    const stopEscape = escapeOnButton(element, () => this.dispatch({ type: 'escape' }));
    const inputs = [...element.querySelectorAll('input')];
    // Both may have been typed into before the page's script ran. Reading the first must not write over the second.
    const typed = both((index) =>
      inputs[index]!.value === this.boxes.texts[index] ? undefined : inputs[index]!.value,
    );
    const disconnect = this.boxes.connect(inputs);
    if (typed.some((text) => text !== undefined)) {
      this.dispatch({ type: 'fill', parts: typed, reason: 'autofill' });
      if (!this.#focus.isInside) this.dispatch({ type: 'commit', cause: 'leave' });
    }
    return () => {
      stopWatching();
      stopEscape();
      disconnect();
      this.#element = undefined;
    };
  }

  readControl(): void {
    this.boxes.readAutofill();
  }

  prepareCommit(cause: CommitIntent<T>['cause']): void {
    this.boxes.catchUp(cause === 'script');
  }

  valueToCommit(): T | null | undefined {
    if (this.edit === 'none') return undefined;
    const { value, fault, held } = this.#editor.finalReading;
    return fault && !held ? undefined : value;
  }

  keepThroughReset(): void {
    this.boxes.keepThroughReset();
  }

  restoreText(text: string): void {
    const { pair, locale } = this.props;
    this.dispatch({ type: 'fill', ...textsToRestore(text, pair.formats, locale), reason: 'autofill' });
  }

  offers(value: T | null): boolean {
    return isBlank(value) || !!this.props.pair.split(value);
  }

  reportInvalidText = (): void => {
    const [was, now] = [this.#reportedText, this.#invalidText];
    if (was?.text === now?.text && was?.issue.message === now?.issue.message) return;
    this.#reportedText = now;
    this.props.onInvalidText?.(now);
  };

  /** Writes a rule's limit as the field writes values. */
  reword(issue: RuleIssue): RuleIssue {
    const { limit, min, max } = issue.params ?? {};
    const bound = issue.code === 'too-small' ? min : issue.code === 'too-large' ? max : undefined;
    const text = limit !== undefined && !issue.custom && this.props.pair.writeBound?.(bound);
    if (!text) return issue;
    const message = issue.message.replace(String(limit), () => text);
    return { ...issue, message, params: { ...issue.params, limit: text } };
  }

  get #invalidText(): InvalidText | null {
    const { reading, text } = this.#editor;
    return reading.fault && !reading.held ? { text, issue: reading.fault.issue } : null;
  }

  /** New props may have made the person's text valid. Its error goes, so the app must get its value. */
  #reportLateValue(): void {
    const element = this.#element;
    if (!element || isLocked(this.props, element) || this.fault || this.edit !== 'open' || this.composing) return;
    this.dispatch(this.#focus.isInside ? { type: 'lateValue' } : { type: 'commit', cause: 'leave' });
  }

  /** What an input's intent means for the whole field. */
  #intentOfField(index: 0 | 1, intent: PartIntent): PairIntent<T> {
    if (intent.type === 'escape') return { type: 'escape' };
    if (intent.type === 'commit') {
      // Enter commits the field. Leaving one input does so only if focus leaves the field too.
      const staysInField = this.#focus.isInside && !this.boxes.hasFocus(index);
      return staysInField ? { type: 'leavePart', index } : { type: 'commit', cause: intent.cause };
    }
    if (intent.type === 'fill' || (intent.type === 'edit' && intent.change.kind === 'insert')) {
      const text = intent.type === 'fill' ? intent.text : intent.change.text;
      const whole = text.length <= LONGEST_PAIR && this.props.pair.splitText(text.trim());
      if (whole) return { type: 'fill', ...whole, reason: intent.reason };
    }
    return { type: 'part', index, intent };
  }
}
