import type { Issue } from '@fieldwright/formatters';

/** What differs between fields that hold a list: how their text becomes items, and items text. */
export interface ItemReader<T> {
  /** Stands between the texts that stay in the input. `split` must cut at it. */
  readonly joiner: string;
  /**
   * Cuts a text into the texts of items. The last is what follows the last separator, and may be empty. While the text is
   * not `finished`, a separator at its end may yet turn out to be part of an item.
   */
  split(text: string, finished: boolean): string[];
  /** Reads the text of one item. The issue names that text. */
  read(text: string): { value: T } | { issue: Issue };
  /** What is wrong with an item that is held already, as one from the app may be. */
  issueOf(item: T): Issue | undefined;
  /** Whether the person may not remove an item, as one whose option is disabled. */
  isFixed?(item: T): boolean;
  textOf(item: T): string;
  plainTextOf(item: T): string;
  isSame(a: T, b: T): boolean;
  /** Items with the same key are not added twice. */
  keyOf(item: T): unknown;
}

/** The key of a text that a person typed: `One` and `one` are one item. */
export const keyOfText = (text: string): string => text.normalize().toLowerCase();
