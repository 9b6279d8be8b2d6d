import type { ReactNode } from 'react';
import type { FieldOption, OptionList } from '../options/options.ts';

/** One of the options of a `ComboboxField` or a `MultiSelectField`. */
export interface ComboboxOption<T = string> extends FieldOption<T, string> {
  /** Help under the label. It is not searched. */
  description?: ReactNode;
  /** The heading that it stands under, with its neighbours of the same group. */
  group?: string;
  /** Other words that find it, such as a code. Typed in full, a keyword that only this option has chooses it. */
  keywords?: readonly string[];
}

/** Where a field's options come from. */
export interface OptionProps<T> {
  /**
   * Each is `{ value, label }`, or a string or number that is its own label. They may be written inline.
   * Beside `loadOptions`, they give the labels of values that have not been loaded.
   */
  options?: OptionList<T, ComboboxOption<T>>;
  /** Finds the options for a text, as on a server. It is debounced, and `signal` aborts when the text has changed. */
  loadOptions?(text: string, context: { signal: AbortSignal }): PromiseLike<OptionList<T, ComboboxOption<T>>>;
  /** Takes text that matches no option as a value. That value is a string, whatever the options' values are. */
  allowCustom?: boolean;
}

/** The props of a field that has a list of options to search. */
export interface ListboxProps<T> extends OptionProps<T> {
  /** Draws an option in the list. `state.label` is its label with the match marked. Put no control in it. */
  renderOption?(option: ComboboxOption<T>, state: { label: ReactNode; selected: boolean; active: boolean }): ReactNode;
}
