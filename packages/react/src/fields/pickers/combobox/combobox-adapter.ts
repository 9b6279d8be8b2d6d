import { combine, isComposing, listen } from '@fieldwright/focus/internal';
import type { Format } from '@fieldwright/formatters';
import { issue } from '@fieldwright/formatters/internal';
import {
  onScreen,
  pick,
  type EditorState,
  type Meaning,
  type Outcome,
  type SavedDraft,
} from '@fieldwright/input/internal';
import { TextAdapter, type TextAdapterProps, type TextFieldIntent } from '../../../controls/text/text-adapter.ts';
import { renderNow } from '../../../core/controller/render-now.ts';
import { Listbox, type ListboxField } from '../../../parts/listbox/listbox.ts';
import { OptionSource } from '../../../parts/listbox/option-source.ts';
import type { OptionProps } from '../../../parts/listbox/props.ts';
import type { ListedOption } from '../../../parts/listbox/searchable-options.ts';
import { optionFormat } from './option-format.ts';

/** The person's own text. A label that the field wrote is no search. */
function queryOf<T>(draft: EditorState<T>): string {
  const reading = onScreen(draft);
  return reading.origin === 'typed' ? reading.draft.text : '';
}

/** A text field whose format is its list of options. The editor owns the text and the value, as in any text field. */
export class ComboboxAdapter<T>
  extends TextAdapter<T, TextAdapterProps<T> & OptionProps<T>>
  implements ListboxField<T>
{
  readonly multiple = false;
  readonly #source = new OptionSource<T>(this.props);
  readonly list = new Listbox<T>(this.#source, this);
  /** The format for one version of the options. The editor reads its text again when it gets a new format. */
  #made?: { version: number; format: Format<T> };

  protected override get format(): Format<T> {
    const { version } = this.#source;
    if (this.#made?.version !== version) this.#made = { version, format: optionFormat(this.#source) };
    return this.#made.format;
  }

  override get falseIsAnswer(): boolean {
    return true;
  }

  get query(): string {
    return queryOf(this.draft);
  }

  get textsToRead(): string[] {
    return this.query.trim() ? [this.query] : [];
  }

  get chosen(): T[] {
    return this.shownValue === null ? [] : [this.shownValue];
  }

  /** A value that is held is judged as a value. Its label may be that of another option too, or not loaded. */
  override read(draft: EditorState<T>): Meaning<T | null> {
    const meaning = super.read(draft);
    const query = queryOf(draft);
    const { optionsIssue } = this.#source;
    if (optionsIssue) return { ...meaning, fault: { issue: optionsIssue, urgent: true } };
    if (query.trim() && this.#source.isLoading(query)) return { ...meaning, fault: undefined, waiting: true };
    if (meaning.composing || meaning.unreadable) return meaning;
    const isOffered = this.offers(meaning.value);
    return { ...meaning, fault: isOffered ? undefined : { issue: issue('not-one-of', 'Choose one of the options') } };
  }

  override offers(value: T | null): boolean {
    return !this.#source.lacks(value);
  }

  /** Writes the option's label, and commits it. */
  pick({ value }: ListedOption<T>): void {
    this.#source.hold([value]);
    this.field.dispatch(pick(this.draft, value));
    this.field.dispatch({ type: 'commit', cause: 'leave' });
  }

  /** A submit that has waited goes on next, and the app's handler must find the value in its state. */
  readAgain(): void {
    renderNow(() => this.field.dispatch({ type: 'reread', draft: super.followProps() }));
  }

  override followProps(): EditorState<T> {
    this.#source.setProps(this.props);
    return super.followProps();
  }

  override prepare(intent: TextFieldIntent<T>): void {
    super.prepare(intent);
    if (intent.type === 'commit') this.list.prepareCommit(intent.cause);
  }

  override draw(before: EditorState<T>, intent: TextFieldIntent<T>, outcome: Outcome<T | null>): (() => void) | void {
    const { list } = this;
    const announce = super.draw(before, intent, outcome);
    if (intent.type === 'reset') list.close();
    else if (intent.type === 'edit' && intent.typed && this.element?.matches(':focus')) list.search();
    else if (outcome.edited || intent.type === 'setValue') list.activate(-1);
    list.update();
    return announce;
  }

  override listen(element: HTMLElement): () => void {
    return combine(
      listen(element, 'click', this.#selectLabel),
      this.list.connect(element),
      listen(element, 'keydown', this.#onEnter, true),
      super.listen(element),
    );
  }

  /** Text that gives a value is saved as that option, so that it needs no new search. */
  override save(): SavedDraft | undefined {
    if (this.field.state.meaning.unreadable) return super.save();
    const labels = this.#source.labelsToSave(this.chosen);
    return labels && { status: 'committed', labels };
  }

  override load(saved: SavedDraft): void {
    if (saved.status === 'unreadable') return super.load(saved);
    this.#source.restoreLabels(this.chosen, saved.labels);
    this.field.dispatch({ type: 'reread', draft: super.followProps() });
  }

  /** The click that opens the list selects a chosen label, so that typing starts a new search. */
  #selectLabel = (): void => {
    const input = this.element as HTMLInputElement;
    if (!this.list.view && !this.query && !this.locked && input.selectionStart === input.selectionEnd) input.select();
  };

  /** Enter in an open list is meant to choose. If the text chooses nothing, the field says so and the form stays quiet. */
  #onEnter = (event: KeyboardEvent): void => {
    const { unreadable, waiting } = this.field.state.meaning;
    if (event.key !== 'Enter' || event.defaultPrevented || isComposing(event)) return;
    if (!this.list.view || !unreadable || waiting) return;
    event.preventDefault();
    this.field.dispatch({ type: 'commit', cause: 'leave' });
  };
}
