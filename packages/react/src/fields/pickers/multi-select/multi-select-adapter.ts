import { combine } from '@fieldwright/focus/internal';
import type { Issue } from '@fieldwright/formatters';
import { issue } from '@fieldwright/formatters/internal';
import type { ChangeReason } from '@fieldwright/input';
import type { Meaning, Outcome, SavedDraft } from '@fieldwright/input/internal';
import { ItemsAdapter, type ItemsEdit, type ItemsIntent } from '../../../controls/items/items-adapter.ts';
import { entryText, withText, type ItemsDraft } from '../../../controls/items/items-draft.ts';
import { MOST_ITEMS, tooManyItems } from '../../../controls/items/take-items.ts';
import type { ControllerProps } from '../../../core/controller/controller-props.ts';
import { renderNow } from '../../../core/controller/render-now.ts';
import { Listbox, type ListboxField } from '../../../parts/listbox/listbox.ts';
import { OptionSource } from '../../../parts/listbox/option-source.ts';
import type { OptionProps } from '../../../parts/listbox/props.ts';
import type { ListedOption } from '../../../parts/listbox/searchable-options.ts';
import { lookupsFor, optionReader } from './option-reader.ts';

/** With `loadOptions`, each name in a paste is a request. This is the most names that one paste may have. */
const MOST_LOOKUPS = 25;

/** `addsLater`: the person has ended an item whose options are still loading. */
type LateEdit<T> = ItemsEdit<T> & { addsLater?: { reason: ChangeReason; finished: boolean } };

/** A list of items, each of which is one of the options. */
export class MultiSelectAdapter<T>
  extends ItemsAdapter<T, ControllerProps<T[]> & OptionProps<T>>
  implements ListboxField<T>
{
  readonly multiple = true;
  readonly #source = new OptionSource<T>(this.props);
  readonly list = new Listbox<T>(this.#source, this);
  readonly reader = optionReader(this.#source);
  #addsLater: LateEdit<T>['addsLater'];

  get query(): string {
    return this.#queryIn(this.text);
  }

  get textsToRead(): string[] {
    return this.#source.loads ? lookupsFor(this.text) : [];
  }

  get chosen(): T[] {
    return this.shownValue;
  }

  override read(draft: ItemsDraft<T>): Meaning<T[]> {
    const meaning = super.read(draft);
    const { optionsIssue } = this.#source;
    if (optionsIssue) return { ...meaning, fault: { issue: optionsIssue, urgent: true } };
    return this.#isLoading(draft) ? { ...meaning, fault: undefined, waiting: true } : meaning;
  }

  override offers(value: T[]): boolean {
    return !this.normalize(value).some((item) => item === null || this.#source.lacks(item));
  }

  /** Adds the option in place of the text that was searched for, or removes it if it is chosen. */
  pick({ value }: ListedOption<T>): void {
    const { reader, shownValue } = this;
    const others = shownValue.filter((item) => !reader.isSame(item, value));
    const removes = others.length < shownValue.length;
    if (!removes && others.length >= MOST_ITEMS) {
      return this.change(shownValue, 'pick', undefined, { issue: tooManyItems(MOST_ITEMS), cause: 'refusal' });
    }
    // A list that shows every option was not searched, and the text has nothing to do with this pick.
    const searched = !!this.list.view?.query;
    const earlier = reader.split(this.text, false).slice(0, -1);
    const text = searched ? earlier.flatMap((one) => one.trim() || []).join(reader.joiner) : undefined;
    // The rows are about to change, and a second Enter must not take the pick back.
    if (searched) this.list.activate(-1);
    this.change(removes ? others : [...shownValue, value], 'pick', text);
  }

  /** A submit that has waited goes on next, and the app's handler must find the value in its state. */
  readAgain(): void {
    renderNow(() => {
      this.field.dispatch({ type: 'reread', draft: this.draft });
      const later = this.#addsLater;
      if (later && !this.#isLoading(this.draft))
        this.field.dispatch(super.add(this.draft, later.reason, later.finished));
    });
  }

  override followProps(): ItemsDraft<T> {
    this.#source.setProps(this.props);
    return super.followProps();
  }

  override prepare(intent: ItemsIntent<T>): void {
    super.prepare(intent);
    if (intent.type === 'commit') this.list.prepareCommit(intent.cause);
  }

  override draw(before: ItemsDraft<T>, intent: ItemsIntent<T>, outcome: Outcome<T[]>): (() => void) | void {
    const { list, draft } = this;
    const announce = super.draw(before, intent, outcome);
    const { typed, triesToAdd, addsLater } = intent as Partial<LateEdit<T>>;
    if (outcome.edited || triesToAdd || entryText(draft) !== entryText(before)) this.#addsLater = addsLater;

    // The list would hide the new items, or the message about text that gave none.
    if (intent.type === 'reset' || (triesToAdd && (!this.query || this.field.state.meaning.fault?.urgent)))
      list.close();
    else if (typed && draft.entry.focused && (this.query || list.view)) list.search();
    list.update();
    if (addsLater?.finished) this.#source.loader.hurry();
    return announce;
  }

  override listen(element: HTMLElement): () => void {
    return combine(this.list.connect(element), super.listen(element));
  }

  override save(): SavedDraft | undefined {
    const labels = this.#source.labelsToSave(this.chosen);
    return labels ? { status: 'committed', ...super.save(), labels } : super.save();
  }

  override load(saved: SavedDraft): void {
    this.#source.restoreLabels(this.chosen, saved.labels);
    this.field.dispatch({ type: 'reread', draft: this.draft });
    super.load(saved);
  }

  protected override refusePaste(text: string): Issue | undefined {
    const isTooLong =
      this.#source.loads && this.reader.split(text, true).filter((one) => one.trim()).length > MOST_LOOKUPS;
    return isTooLong
      ? issue('paste-limit', 'Paste no more than {max} at a time', { max: MOST_LOOKUPS })
      : super.refusePaste(text);
  }

  protected override add(before: ItemsDraft<T>, reason: ChangeReason, finished: boolean): LateEdit<T> {
    // A search that failed is tried again.
    if (finished && before === this.draft) this.#source.loader.hurry();
    if (!this.#isLoading(before)) return super.add(before, reason, finished);
    const text = entryText(before);
    // The person has ended this name. What they type next must not be joined to it.
    const draft = finished && this.#queryIn(text) ? withText(before, text + this.reader.joiner) : before;
    return { type: 'edit', draft, reason, besideValue: true, triesToAdd: true, addsLater: { reason, finished } };
  }

  #queryIn(text: string): string {
    return this.reader.split(text, false).at(-1)!.trim();
  }

  #isLoading(draft: ItemsDraft<T>): boolean {
    return this.#source.loads && lookupsFor(entryText(draft)).some((text) => this.#source.isLoading(text));
  }
}
