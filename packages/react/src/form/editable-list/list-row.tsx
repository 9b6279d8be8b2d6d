import { activeElementOf, isComposing } from '@fieldwright/focus/internal';
import { useFocusGroup } from '@fieldwright/focus/react';
import { afterPress, isPressed } from '@fieldwright/input/internal';
import { memo, useRef, type FocusEvent, type KeyboardEvent, type ReactNode } from 'react';
import { useLabel } from '../../core/provider/field-provider.tsx';
import type { EditableListProps, EditableRow } from './props.ts';
import { useInsertedLines } from './use-inserted-lines.ts';
import type { RowActions } from './use-rows.ts';

interface Props<Row extends EditableRow> extends Pick<
  EditableListProps<Row>,
  'renderStart' | 'placeholder' | 'name' | 'disabled'
> {
  row: Row;
  number: number;
  actions: RowActions<Row>;
}

function ListRowView<Row extends EditableRow>({ row, number, actions, renderStart, ...input }: Props<Row>): ReactNode {
  const label = useLabel();
  const group = useFocusGroup<Row['id']>();
  const item = useRef<HTMLLIElement>(null);
  const lineHandlers = useInsertedLines(item, row, actions);

  /** Moves to the end of the text above or below. */
  function step(by: 1 | -1): boolean {
    if (!actions.step(row.id, by)) return false;
    const reached = activeElementOf(document) as HTMLInputElement | null;
    reached?.setSelectionRange?.(reached.value.length, reached.value.length);
    return true;
  }

  function onKeyDown(event: KeyboardEvent): void {
    const { key, ctrlKey, metaKey, altKey, shiftKey } = event;
    if (isComposing(event.nativeEvent) || ctrlKey || metaKey || altKey) return;
    if (key === 'Enter') {
      // A blank row would go as the new one came, which changes nothing.
      if (row.text.trim()) actions.insert(row.id);
    } else if (key === 'Backspace' && !row.text) {
      if (!step(-1)) step(1);
      actions.removeIfBlank(row.id);
    } else if (shiftKey || !/^Arrow(Up|Down)$/.test(key) || !step(key === 'ArrowUp' ? -1 : 1)) return;
    event.preventDefault();
  }

  function onBlur({ currentTarget, relatedTarget }: FocusEvent): void {
    if (currentTarget.contains(relatedTarget)) return;
    // A window that goes to the background blurs too, but its element keeps focus.
    const remove = () => currentTarget.contains(activeElementOf(document)) || actions.removeIfBlank(row.id);
    // A row that went during a press would move what is being clicked.
    if (isPressed()) afterPress(remove);
    else remove();
  }

  return (
    <li ref={item} className="fw-editable-row" onBlurCapture={onBlur}>
      {renderStart?.(row, (changes) => actions.update(row.id, changes))}
      <input
        {...input}
        ref={group.ref(row.id)}
        className="fw-editable-text"
        aria-label={label('row', 'Row {number}', { number })}
        autoComplete="off"
        enterKeyHint="enter"
        value={row.text}
        onChange={(event) => actions.update(row.id, { text: event.target.value } as Partial<Row>)}
        onKeyDown={onKeyDown}
        {...lineHandlers}
      />
    </li>
  );
}

export const ListRow = /* @__PURE__ */ memo(ListRowView) as typeof ListRowView;
