import { FocusGroup } from '@fieldwright/focus/react';
import { useId, type ReactNode } from 'react';
import { classes } from '../../core/frame/frame.tsx';
import { Icon } from '../../core/frame/icon.tsx';
import { wholeText } from '../../core/frame/whole-text.tsx';
import { useLabel } from '../../core/provider/field-provider.tsx';
import { ListRow } from './list-row.tsx';
import type { EditableListProps, EditableRow } from './props.ts';
import { useRows } from './use-rows.ts';
import { ignoreSecondClick } from '../../parts/button/ignore-second-click.ts';

/**
 * Lines of text that are edited in place, as in a reminders app. Enter adds a row, and an empty row is removed on blur.
 */
export function EditableList<Row extends EditableRow = EditableRow>(props: EditableListProps<Row>): ReactNode {
  const {
    label,
    value,
    defaultValue,
    onChange,
    createRow,
    renderStart,
    addLabel,
    placeholder,
    name,
    disabled,
    ...frame
  } = props;
  const labelId = useId();
  return (
    <FocusGroup
      role="group"
      aria-labelledby={labelId}
      {...frame}
      className={classes('fw-editable-list', frame.className)}
      data-disabled={disabled ? '' : undefined}
    >
      <div id={labelId} className="fw-label">
        {wholeText(label)}
      </div>
      <Rows {...props} />
    </FocusGroup>
  );
}

function Rows<Row extends EditableRow>(props: EditableListProps<Row>): ReactNode {
  const { renderStart, addLabel, placeholder, name, disabled } = props;
  const label = useLabel();
  const [rows, actions, ref] = useRows(props);
  const shared = { actions, renderStart, placeholder, name, disabled };
  return (
    <div className="fw-editable-box">
      <ul>
        {rows.map((row, index) => (
          <ListRow key={row.id} row={row} number={index + 1} {...shared} />
        ))}
      </ul>
      <button
        ref={ref}
        type="button"
        className="fw-editable-add"
        disabled={disabled}
        onClickCapture={(event) => event.detail && ignoreSecondClick(event)}
        onClick={() => actions.insert()}
      >
        <Icon path="M3.5 8h9M8 3.5v9" />
        <span>{wholeText(addLabel) ?? label('addRow', 'Add a row')}</span>
      </button>
    </div>
  );
}
