import { combine } from '@fieldwright/focus/internal';
import type { Issue } from '@fieldwright/formatters';
import { issue } from '@fieldwright/formatters/internal';
import type { ChangeReason } from '@fieldwright/input';
import type { Applied, Fault, FieldIntent } from '@fieldwright/input/internal';
import type { Dispatch } from '../../../core/controller/adapter.ts';
import type { ControllerProps } from '../../../core/controller/controller-props.ts';
import { renderNow } from '../../../core/controller/render-now.ts';
import { ItemsAdapter, type ItemsIntent } from '../../../controls/items/items-adapter.ts';
import { MOST_ITEMS, tooManyItems } from '../../../controls/items/take-items.ts';
import { DelayedCommit } from '../../../parts/listbox/delayed-commit.ts';
import { Listbox, type ListboxField } from '../../../parts/listbox/listbox.ts';
import { OptionSource } from '../../../parts/listbox/option-source.ts';
import type { OptionProps } from '../../../parts/listbox/props.ts';
import type { ListedOption } from '../../../parts/listbox/searchable-options.ts';
import { lookupsFor, optionReader } from './option-reader.ts';

type Props<T> = ControllerProps<T[]> & OptionProps<T>;

/** With `loadOptions`, each name in a paste is a request. This is the most names that one paste may have. */
const MOST_LOOKUPS = 25;

/** A list of items, each of which is one of the options. */
export class MultiSelectAdapter<T> extends ItemsAdapter<T, Props<T>> implements ListboxField<T> {
  readonly multiple = true;
  readonly list: Listbox<T>;
  readonly #source: OptionSource<T>;
  readonly #delayedCommit = new DelayedCommit();
  /** Text was to be added while its options were still loading. */
  #delayedAdd?: ItemsIntent<T>;
  /** The intent that is being applied has tried to add text. */
  #hasTriedToAdd = false;

  constructor(props: Props<T>, value: T[] | null | undefined, dispatch: Dispatch<T[], ItemsIntent<T>>) {
    const source = new OptionSource(props);
    super(props, value, dispatch, optionReader(source));
    this.#source = source;
    this.list = new Listbox(source, this);
  }

  get query(): string {
    return this.reader.split(this.text, false).at(-1)!.trim();
  }

  get textsToRead(): string[] {
    return this.#source.loads ? lookupsFor(this.text) : [];
  }

  get chosen(): T[] {
    return this.shownValue;
  }

  get waiting(): boolean {
    return this.textsToRead.some((text) => this.#source.isLoading(text));
  }

  override get fault(): Fault | undefined {
    return this.waiting ? undefined : super.fault;
  }

  offers(value: T[]): boolean {
    return !this.normalize(value).some((item) => this.#source.lacks(item));
  }

  /** Adds the option in place of the text that was searched for, or removes it if it is chosen. */
  pick({ value }: ListedOption<T>): void {
    const { reader, shownValue } = this;
    const others = shownValue.filter((item) => !reader.isSame(item, value));
    const removes = others.length < shownValue.length;
    if (!removes && others.length >= MOST_ITEMS) {
      this.dispatch({ type: 'change', items: shownValue, reason: 'pick', notice: tooManyItems(MOST_ITEMS) });
      return;
    }
    // A list that shows every option was not searched, and the text has nothing to do with this pick.
    const searched = !!this.list.view?.query;
    const earlier = reader.split(this.text, false).slice(0, -1);
    const text = searched ? earlier.flatMap((one) => one.trim() || []).join(reader.joiner) : undefined;
    // The rows are about to change, and a second Enter must not take the pick back.
    if (searched) this.list.activate(-1);
    this.dispatch({ type: 'change', items: removes ? others : [...shownValue, value], text, reason: 'pick' });
  }

  /** A submit that has waited goes on next, and the app's handler must find the value in its state. */
  readAgain(): void {
    renderNow(() => {
      if (!this.waiting && this.#delayedCommit.finish(this.dispatch)) return;
      const add = this.waiting ? undefined : this.#delayedAdd;
      // With nothing to add, an intent that changes nothing has the field validated again.
      this.dispatch(add ?? { type: 'transform', value: this.shownValue });
    });
  }

  override apply(intent: ItemsIntent<T> | FieldIntent<T[]>): Applied<T[]> {
    const { list } = this;
    if (intent.type === 'commit' && this.#delayedCommit.delays(intent.cause, list)) return {};
    this.#hasTriedToAdd = false;
    const applied = super.apply(intent);
    if (intent.type === 'commit' && this.#delayedCommit.takeStop()) applied.stopsSubmit = true;
    if (applied.edited || intent.type === 'reset') this.#delayedCommit.cancel();
    if (applied.edited && !this.#hasTriedToAdd) this.#delayedAdd = undefined;

    const typed = applied.edited && intent.type === 'text' && this.box.state.focused;
    // The list would hide the new items, or the message about text that gave none.
    if (intent.type === 'reset' || (this.#hasTriedToAdd && (!this.query || this.fault?.urgent))) list.close();
    else if (typed && (this.query || list.view)) list.search();
    list.update();
    return applied;
  }

  override setProps(props: Props<T>) {
    const intents = super.setProps(props);
    const { version } = this.#source;
    this.#source.setProps(props);
    this.list.update();
    if (this.#source.version !== version) queueMicrotask(() => this.#addTextThatWasLeft());
    return intents;
  }

  override connect(element: HTMLElement): () => void {
    return combine(this.list.connect(element), super.connect(element));
  }

  /** Options that came late may have made sense of text that the person has left. It must not just lose its error. */
  #addTextThatWasLeft(): void {
    const isLeft = this.text && !this.box.state.focused && !this.input?.parentElement?.matches(':focus-within');
    if (isLeft && !this.locked && !this.waiting && !this.fault) this.dispatch({ type: 'commit', cause: 'leave' });
  }

  protected override refusePaste(text: string): Issue | undefined {
    const isTooLong =
      this.#source.loads && this.reader.split(text, true).filter((one) => one.trim()).length > MOST_LOOKUPS;
    return isTooLong
      ? issue('paste-limit', 'Paste no more than {max} at a time', { max: MOST_LOOKUPS })
      : super.refusePaste(text);
  }

  protected override add(reason: ChangeReason, finished: boolean): Applied<T[]> {
    const isRepeat = !!this.#delayedAdd;
    this.#hasTriedToAdd = true;
    this.list.update();
    if (finished && !isRepeat) this.#source.loader.hurry();
    this.#delayedAdd = this.waiting ? { type: 'add', reason, finished } : undefined;
    if (!this.#delayedAdd) return super.add(reason, finished);
    // The person has ended this name. What they type next must not be joined to it.
    if (finished && this.query) this.setText(this.text + this.reader.joiner);
    return {};
  }
}
