import { useFocusGroup } from '@fieldwright/focus/react';
import { useInsertionEffect, useMemo, useRef } from 'react';
import { useField } from '../../controls/value/use-field.ts';
import type { EditableListProps, EditableRow } from './props.ts';
import type { Split } from './split-lines.ts';

type Id = EditableRow['id'];

/** What a row can ask of its list. It never changes, so that a keystroke renders one row. */
export interface RowActions<Row> {
  update(id: Id, changes: Partial<Row>): void;
  /** Adds an empty row after the given one, or at the end, and focuses it. */
  insert(after?: Id): void;
  /** Makes several rows of one, in one change, and focuses the last. */
  split(id: Id, split: Split): void;
  /** Where the caret belongs in a row that `split` has just made. It answers once. */
  takeCaret(row: Row): number | undefined;
  removeIfBlank(id: Id): void;
  /** Focuses the row above or below, and tells whether there is one. */
  step(from: Id, by: 1 | -1): boolean;
}

// `crypto.randomUUID` is missing on pages that are not served securely.
const blankRow = (): EditableRow => ({ id: crypto.getRandomValues(new Uint32Array(2)).join('-'), text: '' });

/** Makes new rows. An id from the clock or from the list's length would be the same for all the rows of one paste. */
function rowMaker<Row extends EditableRow>(rows: readonly Row[], createRow = blankRow as () => Row): () => Row {
  const taken = new Set(rows.map(({ id }) => id));
  let freeNumber = rows.reduce((most, { id }) => (typeof id === 'number' ? Math.max(most, id) : most), 0);
  return () => {
    const row = createRow();
    let { id } = row;
    while (taken.has(id)) id = typeof id === 'number' ? ++freeNumber : blankRow().id;
    taken.add(id);
    return id === row.id ? row : { ...row, id };
  };
}

const NO_ROWS: never[] = [];

/** The rows, what can be done to them, and a ref for any form control of the list, which ties it to its form. */
export function useRows<Row extends EditableRow>(
  props: EditableListProps<Row>,
): [readonly Row[], RowActions<Row>, (control: HTMLElement | null) => void] {
  const group = useFocusGroup<Id>();
  const { value, defaultValue, onChange } = props;
  // The list is one field, so a late app and a form's reset treat it as they do any other.
  const field = useField<readonly Row[]>({
    value,
    defaultValue,
    emptyValue: NO_ROWS,
    onChange: onChange && ((rows) => onChange(rows as Row[])),
  });
  const { value: rows, setValue } = field;
  const latest = useRef({ props, rows });
  // Before the refs: a new row takes focus as it mounts, and the row that loses it asks whether it is blank.
  useInsertionEffect(() => {
    latest.current = { props, rows };
  });

  const actions = useMemo((): RowActions<Row> => {
    const indexOf = (id: Id) => latest.current.rows.findIndex((row) => row.id === id);
    let caret: { row: Row; offset: number } | undefined;

    function emit(next: Row[]): void {
      // One key can make two edits before the next render.
      latest.current.rows = next;
      setValue(next);
    }

    return {
      update: (id, changes) => emit(latest.current.rows.map((row) => (row.id === id ? { ...row, ...changes } : row))),
      insert(after) {
        const { rows, props } = latest.current;
        const row = rowMaker(rows, props.createRow)();
        const index = after === undefined ? rows.length : indexOf(after) + 1;
        emit([...rows.slice(0, index), row, ...rows.slice(index)]);
        group.focus(row.id);
      },
      split(id, { texts, own, caret: offset }) {
        const { rows, props } = latest.current;
        const [index, makeRow] = [indexOf(id), rowMaker(rows, props.createRow)];
        const made = texts.map((text, at) => ({ ...(at === own ? rows[index]! : makeRow()), text }));
        const row = made.at(-1)!;
        caret = { row, offset };
        emit([...rows.slice(0, index), ...made, ...rows.slice(index + 1)]);
        group.focus(row.id);
      },
      takeCaret({ id, text }) {
        if (caret?.row.id !== id || caret.row.text !== text) return undefined;
        const { offset } = caret;
        caret = undefined;
        return offset;
      },
      removeIfBlank(id) {
        const { rows } = latest.current;
        if (rows[indexOf(id)]?.text.trim() === '') emit(rows.filter((row) => row.id !== id));
      },
      step(from, by) {
        const row = latest.current.rows[indexOf(from) + by];
        if (row) group.focus(row.id);
        return Boolean(row);
      },
    };
  }, [group, setValue]);

  return [rows, actions, field.controlProps.ref];
}
