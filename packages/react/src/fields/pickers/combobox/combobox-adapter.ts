import { combine, isComposing, listen } from '@fieldwright/focus/internal';
import type { Format } from '@fieldwright/formatters';
import { issue } from '@fieldwright/formatters/internal';
import type { Applied, EditorIntent, Fault } from '@fieldwright/input/internal';
import type { Dispatch } from '../../../core/controller/adapter.ts';
import { isLocked } from '../../../core/controller/control-element.ts';
import { renderNow } from '../../../core/controller/render-now.ts';
import { TextAdapter, type TextAdapterProps } from '../../../controls/text/text-adapter.ts';
import { DelayedCommit } from '../../../parts/listbox/delayed-commit.ts';
import { Listbox, type ListboxField } from '../../../parts/listbox/listbox.ts';
import { OptionSource } from '../../../parts/listbox/option-source.ts';
import type { OptionProps } from '../../../parts/listbox/props.ts';
import type { ListedOption } from '../../../parts/listbox/searchable-options.ts';
import { optionFormat } from './option-format.ts';

type Props<T> = Omit<TextAdapterProps<T>, 'format'> & OptionProps<T>;

/** The intents by which a person writes in the input. */
const TYPING = ['edit', 'preview', 'compose'];

/** A text field whose format is its list of options. The editor owns the text and the value, as in any text field. */
export class ComboboxAdapter<T> extends TextAdapter<T> implements ListboxField<T> {
  readonly multiple = false;
  readonly falseIsAnswer = true;
  readonly list: Listbox<T>;
  readonly #source: OptionSource<T>;
  readonly #dispatch: Dispatch<T | null, EditorIntent<T>>;
  readonly #delayedCommit = new DelayedCommit();
  #props: Props<T>;
  #input?: HTMLInputElement;
  #format: Format<T>;
  /** The version of the options that `#format` was made for. The editor reads its text again when it gets a new format. */
  #version = 0;
  #picking = false;

  constructor(props: Props<T>, value: T | null | undefined, dispatch: Dispatch<T | null, EditorIntent<T>>) {
    const source = new OptionSource(props);
    const format = optionFormat(source);
    super({ ...props, format }, value, dispatch);
    [this.#props, this.#source, this.#format, this.#dispatch] = [props, source, format, dispatch];
    this.list = new Listbox(source, this);
  }

  get locked(): boolean {
    return isLocked(this.#props, this.#input);
  }

  /** The person's own text. A label that the field wrote is no search. */
  get query(): string {
    if (this.composing) return this.#input?.value ?? '';
    const isTyped = this.edit !== 'none' || this.unreadableText !== undefined;
    return isTyped && !this.#picking ? this.content.text : '';
  }

  get textsToRead(): string[] {
    return this.query.trim() ? [this.query] : [];
  }

  get chosen(): T[] {
    return this.shownValue === null ? [] : [this.shownValue];
  }

  get waiting(): boolean {
    return this.textsToRead.some((text) => this.#source.isLoading(text));
  }

  /** A value that is held is judged as a value. Its label may be that of another option too, or not loaded. */
  override get fault(): Fault | undefined {
    if (this.waiting) return undefined;
    if (this.composing || this.unreadableText !== undefined) return super.fault;
    return this.offers(this.shownValue) ? undefined : { issue: issue('not-one-of', 'Choose one of the options') };
  }

  offers(value: T | null): boolean {
    return !this.#source.lacks(value);
  }

  /** Fills the text with the option's label, and commits it. */
  pick(option: ListedOption<T>): void {
    const source = this.#source;
    source.hold([option.value]);
    this.#picking = true;
    try {
      this.#format = optionFormat(source, option);
      super.apply({ type: 'setFormat', format: this.#format });
      this.#dispatch({ type: 'fill', text: source.textOf(option.value), reason: 'pick' });
      this.#dispatch({ type: 'commit', cause: 'leave' });
    } finally {
      this.#picking = false;
      this.#format = optionFormat(source);
      super.apply({ type: 'setFormat', format: this.#format });
    }
  }

  /** A submit that has waited goes on next, and the app's handler must find the value in its state. */
  readAgain(): void {
    renderNow(() => {
      this.#dispatch({ type: 'setFormat', format: this.#currentFormat() });
      if (!this.waiting && !this.#delayedCommit.finish(this.#dispatch)) this.#reportValueOfDraft();
    });
  }

  override apply(intent: EditorIntent<T>): Applied<T | null> {
    const { list } = this;
    if (intent.type === 'commit' && this.#delayedCommit.delays(intent.cause, list)) return {};
    const applied = super.apply(intent);
    if (applied.edited || intent.type === 'setValue' || intent.type === 'reset') this.#delayedCommit.cancel();
    if (intent.type === 'commit' && this.#delayedCommit.takeStop()) applied.stopsSubmit = true;

    if (intent.type === 'reset') list.close();
    else if (applied.edited && TYPING.includes(intent.type) && this.#input?.matches(':focus')) list.search();
    else if (applied.edited || intent.type === 'setValue') list.activate(-1);
    list.update();
    return applied;
  }

  override setProps(props: Props<T>): EditorIntent<T>[] {
    this.#props = props;
    this.#source.setProps(props);
    this.list.update();
    const mayGetValue = this.#version !== this.#source.version && this.unreadableText !== undefined;
    if (mayGetValue) queueMicrotask(() => this.#reportLateValue());
    return super.setProps({ ...props, format: this.#currentFormat() });
  }

  override connect(element: HTMLElement): () => void {
    this.#input = element as HTMLInputElement;
    return combine(
      listen(element, 'click', this.#selectLabel),
      this.list.connect(element),
      listen(element, 'keydown', this.#onEnter, true),
      super.connect(element),
    );
  }

  /** The click that opens the list selects a chosen label, so that typing starts a new search. */
  #selectLabel = (): void => {
    const input = this.#input!;
    if (!this.list.view && !this.query && !this.locked && input.selectionStart === input.selectionEnd) input.select();
  };

  /** Enter in an open list is meant to choose. If the text chooses nothing, the field says so and the form stays quiet. */
  #onEnter = (event: KeyboardEvent): void => {
    if (event.key !== 'Enter' || event.defaultPrevented || isComposing(event)) return;
    if (!this.list.view || this.unreadableText === undefined || this.waiting) return;
    event.preventDefault();
    this.#dispatch({ type: 'commit', cause: 'leave' });
  };

  #currentFormat(): Format<T> {
    if (this.#version !== this.#source.version && !this.#picking) {
      this.#version = this.#source.version;
      this.#format = optionFormat(this.#source);
    }
    return this.#format;
  }

  /** Options that came late may have made sense of the person's text. Its error goes, so the app must get its value. */
  #reportLateValue(): void {
    if (this.locked || this.unreadableText !== undefined || this.edit !== 'open' || this.composing) return;
    if (this.#input?.matches(':focus')) this.#reportValueOfDraft();
    else this.#dispatch({ type: 'commit', cause: 'leave' });
  }

  /** Text that is still being edited has got its value from an answer. An edit that changes nothing tells the app of it. */
  #reportValueOfDraft(): void {
    const input = this.#input!;
    const shown = { text: input.value, start: input.selectionStart!, end: input.selectionEnd! };
    if (this.composing) {
      const change = { kind: 'insert', start: 0, end: this.content.text.length, text: shown.text } as const;
      this.#dispatch({ type: 'preview', change, shown });
    } else if (!this.isSame(this.shownValue, this.content.value)) {
      this.#dispatch({ type: 'edit', change: { kind: 'insert', start: 0, end: 0, text: '' }, reason: 'input', shown });
    }
  }
}
