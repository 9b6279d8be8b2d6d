import type { Issue, ParseResult } from '@fieldwright/formatters';
import { issue } from '@fieldwright/formatters/internal';
import { sameData } from '../../core/controller/same-data.ts';
import { OptionLoader } from './option-loader.ts';
import type { OptionProps } from './props.ts';
import { spelling } from './search-key.ts';
import { closestTo, SearchableOptions, type ListedOption } from './searchable-options.ts';
import { fromProps } from '../../core/provider/bad-props.ts';

/** The options to show for a text. */
export interface Results<T> {
  status: 'loading' | 'ready' | 'failed';
  options: ListedOption<T>[];
}

/** Many options may share a keyword. This many are enough to know that it names no single one. */
const MOST_COMPARED = 10;

/** The options can change, so no text is past mending. */
const unreadable = (issue: Issue) => ({ status: 'incomplete', issue }) as const;

/** All the options that a field knows of: those given, those loaded, and those that it has held. */
export class OptionSource<T> {
  /** Counts the changes to the options, and to what a text means. */
  version = 0;
  readonly loader: OptionLoader<T>;
  /** Called when `loadOptions` has answered or failed. */
  onAnswer?: () => void;
  /** Set while the options that are given cannot be used. */
  optionsIssue?: Issue;
  #given = new SearchableOptions<T>([]);
  /** A value keeps its label when a search, or the app's next list, lacks its option. */
  #held = new SearchableOptions<T>([]);

  constructor(private props: OptionProps<T>) {
    this.#takeOptions();
    this.loader = new OptionLoader(
      () => this.props.loadOptions!,
      () => {
        this.version++;
        this.onAnswer?.();
      },
    );
  }

  get loads(): boolean {
    return !!this.props.loadOptions;
  }

  get allowsCustom(): boolean {
    return !!this.props.allowCustom;
  }

  get #offered(): SearchableOptions<T>[] {
    return [this.#given, ...this.loader.answers];
  }

  setProps(props: OptionProps<T>): void {
    const before = this.props;
    this.props = props;
    const options = props.options ?? [];
    // Comparing a long list on every key would cost more than searching it.
    const isSameList = options === before.options && options.length === this.#given.list.length;
    const hasOtherOptions = !isSameList && this.#takeOptions();
    if (hasOtherOptions || !props.allowCustom !== !before.allowCustom || this.loads !== !!before.loadOptions) {
      this.version++;
    }
  }

  /** Returns whether the options, or their issue, have changed. */
  #takeOptions(): boolean {
    const [given, issueBefore, options] = [this.#given, this.optionsIssue, this.props.options ?? []];
    [this.#given, this.optionsIssue] = fromProps(
      () => (given.isMadeFrom(options) ? given : new SearchableOptions(options)),
      () => (issueBefore ? given : new SearchableOptions([])),
    );
    return this.#given !== given || this.optionsIssue !== issueBefore;
  }

  optionOf(value: unknown): ListedOption<T> | undefined {
    for (const options of [...this.loader.answers, this.#given, this.#held]) {
      const option = options?.optionOf(value);
      if (option) return option;
    }
    return undefined;
  }

  /** Keeps the options of these values. Call it before the answer that they came from is dropped. */
  hold(values: readonly T[]): void {
    const held = this.#held;
    const isNews = ({ value, label }: ListedOption<T>) => held.optionOf(value)?.label !== label;
    const fresh = new SearchableOptions(values.flatMap((value) => this.optionOf(value) ?? []).filter(isNews));
    const others = fresh.list.length ? held.list.filter(({ value }) => !fresh.optionOf(value)) : undefined;
    if (others) this.#held = new SearchableOptions([...fresh.list, ...others]);
  }

  /** The labels of some values, where they were loaded and so cannot be found again. */
  labelsToSave(values: readonly T[]): string[] | undefined {
    return this.loads && values.length ? values.map((value) => this.textOf(value)) : undefined;
  }

  /** Takes the labels that were saved with some values, for those that have no option. */
  restoreLabels(values: readonly T[], labels: string[] = []): void {
    if (labels.length !== values.length) return;
    const unknown = values.flatMap((value, at) => (this.optionOf(value) ? [] : { value, label: String(labels[at]) }));
    this.#held = new SearchableOptions([...this.#held.list, ...unknown]);
    this.version++;
  }

  /** A value as text on one line. One whose option is unknown shows its own `label`, or else what a form would submit. */
  textOf(value: T): string {
    const { label } = this.optionOf(value) ?? (Object(value) as { label?: unknown });
    return (typeof label === 'string' ? label : this.plainTextOf(value)).replace(/[\t\r\n]+/g, ' ');
  }

  plainTextOf(value: T): string {
    return this.optionOf(value)?.plainText ?? this.#given.plainText(value);
  }

  isSame(a: T, b: T): boolean {
    const option = this.optionOf(a);
    return option ? option === this.optionOf(b) : sameData(a, b);
  }

  /** The app holds a value that the person could not have chosen. Only a list that is given whole can tell. */
  lacks(value: unknown): boolean {
    const isCustom = this.props.allowCustom && typeof value === 'string';
    return !this.loads && !isCustom && this.#given.lacks(value);
  }

  hasNameStarting(text: string): boolean {
    return this.#offered.some((options) => options.hasNameStarting(text));
  }

  /** Whether a text is the whole of a label or a keyword. */
  hasName(text: string): boolean {
    return this.#offered.some((options) => options.named(text, 'label')[0] ?? options.named(text, 'keyword')[0]);
  }

  isLoading(text: string): boolean {
    return this.loads && this.loader.answerTo(text).status === 'loading';
  }

  search(text: string): Results<T> {
    if (!this.loads) return { status: 'ready', options: this.#given.search(text) };
    const { status, options } = this.loader.answerTo(text);
    // While the next answer is on its way, the rows of the last one stay if they still match.
    const meanwhile = status === 'loading' ? this.loader.latest?.search(text) : undefined;
    return { status, options: options?.list ?? meanwhile ?? [] };
  }

  /** The value that a whole text stands for: that of the one option with this label, or else with this keyword. */
  read(typed: string): ParseResult<T> {
    const text = typed.trim();
    if (!text) return { status: 'empty' };
    if (this.isLoading(text)) return unreadable(issue('options-loading', 'Wait for the options to load'));
    const answer = this.loads ? this.loader.answerTo(text) : undefined;
    const named = (by: 'label' | 'keyword') => {
      const given = this.#given.named(text, by).filter(({ value }) => !answer?.options?.optionOf(value));
      const all = [...(answer?.options?.named(text, by) ?? []), ...given];
      // Where any text is a value, `Peña` is not a way to write `Pena`. It is another name.
      const namesOf = ({ label, keywords }: ListedOption<T>) => (by === 'label' ? [label] : keywords!);
      const isSpelledSo = (option: ListedOption<T>) =>
        namesOf(option).some((name) => spelling(name) === spelling(text));
      return this.allowsCustom ? all.filter(isSpelledSo) : all;
    };
    const byLabel = closestTo(text, named('label'));
    // A keyword that also starts other labels counts only as it is written: `CH` is Switzerland, and `Ch` is nothing yet.
    const isMeant = (option: ListedOption<T>) =>
      option.keywords!.includes(text) || !this.#offered.some((options) => options.hasOtherLabelStarting(text, option));
    const found = byLabel.length ? byLabel : named('keyword').slice(0, MOST_COMPARED).filter(isMeant);
    const [first, ...others] = found;

    // An option may be listed twice, as under "Recent" and under its own group.
    if (first && others.every(({ value }) => sameData(value, first.value))) {
      if (found.some(({ disabled }) => !disabled)) return { status: 'valid', value: first.value };
      return unreadable(issue('option-disabled', '“{text}” cannot be chosen', { text: first.label }));
    }
    // Without the answer, a custom text cannot be told from the label of an option.
    if (answer?.status === 'failed') {
      return unreadable(issue('options-failed', 'The options could not be loaded. Try again'));
    }
    // The app could not tell a custom text from the option that has that text as its value.
    if (this.props.allowCustom && !byLabel.length && !this.optionOf(text)) return { status: 'valid', value: text as T };
    if (first) {
      return unreadable(issue('which-option', 'Several options are “{text}”. Choose one from the list', { text }));
    }
    return unreadable(issue('no-such-option', '“{text}” is not an option. Choose one from the list', { text }));
  }
}
