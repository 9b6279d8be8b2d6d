import type { HTMLAttributes, ReactNode } from 'react';

/** A row of an `EditableList`. Any other properties that you add are kept. */
export interface EditableRow {
  /** A unique id, which stays the same when the row moves. */
  id: string | number;
  /** The row's text. */
  text: string;
}

/** Props of `EditableList`. Other attributes go to its frame. */
export interface EditableListProps<Row extends EditableRow = EditableRow> extends Omit<
  HTMLAttributes<HTMLElement>,
  'defaultValue' | 'onChange' | 'children'
> {
  /** Names the list. */
  label: ReactNode;
  /** The rows of a controlled list. */
  value?: readonly Row[];
  /** The initial rows of an uncontrolled list. Default: none. */
  defaultValue?: readonly Row[];
  /** Called with all the rows after each edit. Unchanged rows are the same objects as before. */
  onChange?: (rows: Row[]) => void;
  /**
   * Creates a new, empty row. Required if rows have more properties. Default: a random `id` and an empty `text`. A
   * duplicate `id` is replaced.
   */
  createRow?: () => Row;
  /** Renders content before a row's text, such as a checkbox. Passing a new function re-renders every row. */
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
