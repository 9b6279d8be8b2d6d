import { combine, isComposing, listen } from '@fieldwright/focus/internal';
import type { CommitCause } from '@fieldwright/input/internal';
import { shallowEqual } from '../../core/provider/use-shallow.ts';
import { answerKey } from './listbox-keys.ts';
import type { OptionSource, Results } from './option-source.ts';
import type { ListedOption } from './searchable-options.ts';

/** The field that a list belongs to. It owns the text and the value. */
export interface ListboxField<T> {
  /** Picking an option adds or removes it, and the list stays open. */
  readonly multiple: boolean;
  readonly locked: boolean;
  /** The text to search for. */
  readonly query: string;
  /** The texts whose options the field needs to know its value, whether or not the list is open. */
  readonly textsToRead: string[];
  readonly chosen: readonly T[];
  pick(option: ListedOption<T>): void;
  /** What the text means may have changed. */
  readAgain(): void;
}

/** What an open list shows. */
export interface ListboxView<T> extends Results<T> {
  query: string;
  /** The place of the option that Enter would pick, or -1. */
  active: number;
  /** How many of the options are drawn. */
  drawn: number;
}

/** Rows are drawn this many at a time, so that a key costs about the same in a list of any length. */
const BATCH = 30;

/** A list opens on its chosen option, or wraps round to its end, only within this many rows. */
const FARTHEST_JUMP = 500;

/** The state of a field's list of options, as a store for `useSyncExternalStore`. The view is `undefined` while closed. */
export class Listbox<T> {
  view?: ListboxView<T>;
  #listeners = new Set<() => void>();
  #searchedVersion = -1;
  /** The person has asked for the whole list, whatever the text is. */
  #showsAll = false;

  constructor(
    readonly source: OptionSource<T>,
    readonly field: ListboxField<T>,
  ) {
    source.onAnswer = () => field.readAgain();
  }

  subscribe = (listener: () => void): (() => void) => {
    this.#listeners.add(listener);
    return () => void this.#listeners.delete(listener);
  };

  getView = (): ListboxView<T> | undefined => this.view;

  get activeOption(): ListedOption<T> | undefined {
    return this.view?.options[this.view.active];
  }

  /** Listens to the field's input. Returns the way to stop. */
  connect(input: HTMLElement): () => void {
    const onKeyDown = (event: KeyboardEvent) => {
      if (event.defaultPrevented || isComposing(event) || this.field.locked) return;
      if (answerKey(this, event)) event.preventDefault();
    };
    this.update();
    return combine(
      // Capturing puts this before the text field's own listener, which leaves a key alone once it is used.
      listen(input, 'keydown', onKeyDown, true),
      listen(input, 'click', () => this.view || this.open('chosen')),
      listen(input, 'blur', this.close),
      () => this.source.loader.want([]),
    );
  }

  /** Follows the field after any change to it. */
  update(): void {
    this.#show(!!this.view);
  }

  /** The person has typed. */
  search(): void {
    this.#showsAll = false;
    this.#show(true, { active: -1 });
  }

  /** `start` is the option to make active. With `first` and `last`, a chosen one still comes before those. */
  open(start?: 'chosen' | 'first' | 'last'): void {
    if (!this.view && !this.field.locked && this.source.loader.refresh()) this.#readAgain();
    this.#show(true);
    const { field, source, view } = this;
    if (!view || !start) return;
    const [value] = field.multiple ? [] : field.chosen;
    const isChosen = (option: ListedOption<T>) => !option.disabled && source.isSame(value!, option.value);
    const place = value === undefined ? -1 : view.options.slice(0, FARTHEST_JUMP).findIndex(isChosen);
    if (place >= 0) this.activate(place);
    else if (start !== 'chosen') this.move(start === 'first' ? 1 : -1);
  }

  close = (): void => this.#show(false);

  /** The field is about to commit, and needs the options for its text at once. An autosave leaves the list open. */
  prepareCommit(cause: CommitCause): void {
    if (cause !== 'script') this.close();
    if (this.field.textsToRead.length) this.source.loader.hurry();
  }

  /** The field's button. A list that is given whole opens with every option, even if the text matches none. */
  toggle(): void {
    if (this.view) return this.close();
    this.#showsAll = !this.source.loads;
    this.open('chosen');
  }

  /** Moves the active option, past any that are disabled. A single step wraps round at the ends. */
  move(steps: number): void {
    const { options, active } = this.view!;
    const canChoose = ({ disabled }: ListedOption<T>) => !disabled;
    const end = Math.max(FARTHEST_JUMP, active + BATCH);
    const places = options.slice(0, end).flatMap((option, place) => (canChoose(option) ? place : []));
    const ahead =
      steps > 0 ? places.filter((place) => place > active) : places.filter((place) => place < active).reverse();
    const wraps = Math.abs(steps) === 1 || active < 0;
    const next = ahead.slice(0, Math.abs(steps)).at(-1) ?? (wraps ? places.at(steps > 0 ? 0 : -1) : undefined);
    if (next !== undefined) this.activate(next);
  }

  activate(active: number): void {
    const { view } = this;
    if (view) this.#publish({ ...view, active, drawn: rowsFor(active, view.drawn) });
  }

  drawMore(): void {
    const { view } = this;
    if (view && view.drawn < view.options.length) this.#publish({ ...view, drawn: view.drawn + BATCH });
  }

  pick(option: ListedOption<T>): void {
    if (!option.disabled && !this.field.locked) this.field.pick(option);
  }

  retry(): void {
    this.source.loader.hurry(true);
    this.#readAgain();
  }

  #readAgain(): void {
    this.source.version++;
    this.field.readAgain();
  }

  #show(wanted: boolean, change?: Pick<ListboxView<T>, 'active'>): void {
    const { field, source, view } = this;
    const open = wanted && !field.locked;
    this.#showsAll &&= open;
    const query = open && !this.#showsAll ? field.query : '';
    source.hold(field.chosen);
    source.loader.want(source.loads ? [...field.textsToRead, ...(open ? [query] : [])] : []);
    if (!open) return this.#publish(undefined);
    if (view?.query === query && this.#searchedVersion === source.version) return this.#publish({ ...view, ...change });

    this.#searchedVersion = source.version;
    const results = source.search(query);
    // When the rows change under the person, the active option stays the same option.
    const before = change ? undefined : this.activeOption;
    const isActive = ({ value, disabled }: ListedOption<T>) => !disabled && source.isSame(before!.value, value);
    const active = before ? results.options.slice(0, FARTHEST_JUMP).findIndex(isActive) : -1;
    this.#publish({ ...results, query, active, drawn: rowsFor(active, view?.query === query ? view.drawn : BATCH) });
  }

  #publish(view: ListboxView<T> | undefined): void {
    if (shallowEqual(view, this.view)) return;
    this.view = view;
    for (const listener of this.#listeners) listener();
  }
}

/** Enough rows to hold the active one, and some after it. */
const rowsFor = (active: number, drawn: number): number => (active + BATCH / 3 < drawn ? drawn : active + BATCH);
