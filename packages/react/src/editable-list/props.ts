import type { HTMLAttributes, ReactNode } from 'react';

/** A row of an `EditableList`. It may carry more, which is kept. */
export interface EditableRow {
  /** Tells the row from the others, wherever it moves. */
  id: string | number;
  /** What the row says. */
  text: string;
}

/** Props of `EditableList`. Other attributes go to its frame. */
export interface EditableListProps<Row extends EditableRow = EditableRow> extends Omit<
  HTMLAttributes<HTMLElement>,
  'defaultValue' | 'onChange' | 'children'
> {
  /** Names the list. */
  label: ReactNode;
  /** The rows, when the app holds them. */
  value?: readonly Row[];
  /** The first rows, when the list holds them. Default: none. */
  defaultValue?: readonly Row[];
  /** Called with all the rows after each edit. Rows that did not change keep their identity. */
  onChange?: (rows: Row[]) => void;
  /**
   * Makes a new, empty row, which rows with more properties need. Default: a random `id` and an empty `text`. An `id`
   * that the list already has is replaced.
   */
  createRow?: () => Row;
  /** Draws what stands before a row's text, such as a checkbox. A new function renders every row again. */
  renderStart?: (row: Row, update: (changes: Partial<Row>) => void) => ReactNode;
  /** The text of the button that adds a row at the end. Default: "Add a row". */
  addLabel?: ReactNode;
  /** Shown in an empty row. */
  placeholder?: string;
  /** The name under which a native form submits each row's text. */
  name?: string;
  /** Stops all editing. */
  disabled?: boolean;
}
