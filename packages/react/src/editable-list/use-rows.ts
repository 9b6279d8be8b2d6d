import { useFocusGroup } from '@fieldwright/focus/react';
import { useMemo, useRef, useState } from 'react';
import { useCommitEffect } from '../field/use-commit-effect.ts';
import type { EditableListProps, EditableRow } from './props.ts';

type Id = EditableRow['id'];

/** What a row can ask of its list. It never changes, so that a keystroke renders one row. */
export interface RowActions<Row> {
  update(id: Id, changes: Partial<Row>): void;
  /** Adds an empty row after the given one, or at the end, and focuses it. */
  insert(after?: Id): void;
  removeIfBlank(id: Id): void;
  /** Focuses the row above or below, and tells whether there is one. */
  step(from: Id, by: 1 | -1): boolean;
}

// `crypto.randomUUID` is missing on pages that are not served securely.
const blankRow = (): EditableRow => ({ id: crypto.getRandomValues(new Uint32Array(2)).join('-'), text: '' });

export function useRows<Row extends EditableRow>(props: EditableListProps<Row>): [readonly Row[], RowActions<Row>] {
  const group = useFocusGroup<Id>();
  const [own, setOwn] = useState(props.defaultValue ?? []);
  const rows = props.value ?? own;
  const latest = useRef({ props, rows });
  useCommitEffect(() => {
    latest.current = { props, rows };
  });

  const actions = useMemo((): RowActions<Row> => {
    const indexOf = (id: Id) => latest.current.rows.findIndex((row) => row.id === id);

    function emit(next: Row[]): void {
      // One key can make two edits before the next render.
      latest.current.rows = next;
      setOwn(next);
      latest.current.props.onChange?.(next);
    }

    return {
      update: (id, changes) => emit(latest.current.rows.map((row) => (row.id === id ? { ...row, ...changes } : row))),
      insert(after) {
        const { rows, props } = latest.current;
        const row = props.createRow?.() ?? (blankRow() as Row);
        const index = after === undefined ? rows.length : indexOf(after) + 1;
        emit([...rows.slice(0, index), row, ...rows.slice(index)]);
        group.focus(row.id);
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
  }, [group]);

  return [rows, actions];
}
