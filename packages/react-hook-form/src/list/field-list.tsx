import { focusWhenAble } from '@fieldwright/focus/internal';
import { Button, Fieldset, type FieldsetProps } from '@fieldwright/react';
import {
  classes,
  fromProps,
  Icon,
  ignoreSecondClick,
  useLabel,
  useTranslate,
  withRef,
} from '@fieldwright/react/internal';
import {
  useEffect,
  useRef,
  useState,
  useSyncExternalStore,
  type ForwardedRef,
  type MouseEvent,
  type ReactNode,
} from 'react';
import {
  useFieldArray,
  type Control,
  type FieldArray,
  type FieldArrayPath,
  type FieldError,
  type FieldValues,
} from 'react-hook-form';
import type { ControlProp } from '../binding/bound-props.ts';
import { useControl, useStore } from '../form/use-store.ts';

/** The row that `FieldList` passes to its `children` function. */
export interface FieldListRow<Name extends string = string> {
  /** The path of the row, such as `items.0`. Use it as the prefix of its fields' names. */
  name: `${Name}.${number}`;
  /** The row's index, from 0. */
  index: number;
}

/** Props of `FieldList`. Any other attribute goes to the `<fieldset>`. */
export interface FieldListProps<
  Values extends FieldValues = FieldValues,
  Name extends FieldArrayPath<Values> = FieldArrayPath<Values>,
>
  extends Omit<FieldsetProps, 'name' | 'children'>, ControlProp<Values> {
  /** The path of a list of objects. */
  name: Name;
  /** Renders the fields of a row. */
  children: (row: FieldListRow<Name>) => ReactNode;
  /** The values of a row that is added, or a function that makes them. Default: every field is empty. */
  newRow?: NoInfer<FieldArray<Values, Name> | (() => FieldArray<Values, Name>)>;
  /** The text of the button that adds a row. Default: "Add a row". */
  addLabel?: ReactNode;
  /** What screen readers and the error summary call a row, given its number from 1. Default: "Row 1". */
  rowLabel?: (number: number) => string;
  /** Rows cannot be removed below this number. Default: 0. */
  min?: number;
  /** Rows cannot be added above this number. */
  max?: number;
  /** Gives each row buttons that move it up and down. */
  reorderable?: boolean;
}

function checkLimits(name: string, min: number, max: number): void {
  if (min > max) throw new RangeError(`Fieldwright: the "min" of the list "${name}" is above its "max".`);
}

/** Rows of fields that can be added, removed and reordered. It is `useFieldArray` with buttons and focus handling. */
export const FieldList = /* @__PURE__ */ withRef(function FieldList<
  Values extends FieldValues = FieldValues,
  Name extends FieldArrayPath<Values> = FieldArrayPath<Values>,
>(props: FieldListProps<Values, Name>, ref: ForwardedRef<HTMLFieldSetElement>) {
  const { control, children, newRow, addLabel, rowLabel, min = 0, max = Infinity, reorderable, ...fieldset } = props;
  const name: string = props.name;
  const say = useTranslate();
  const [, badProps] = fromProps(
    () => checkLimits(name, min, max),
    () => {},
  );
  const store = useStore(control, `the list "${name}"`);
  const label = useLabel();
  const formControl = useControl(control) as Control;
  // The default key, `id`, would hide a row's own.
  const { fields, append, remove, move } = useFieldArray({ control: formControl, name, keyName: '~key' });
  const readError = () => {
    const error = store.form.errorAt(name) as (FieldError & { root?: FieldError }) | undefined;
    return error?.root?.message ?? error?.message;
  };
  const error = useSyncExternalStore(store.status.subscribe, readError, readError);
  const readDisabled = () => store.disabled;
  const disabled = useSyncExternalStore(store.status.subscribe, readDisabled, readDisabled);
  const [news, setNews] = useState('');
  const rows = useRef<HTMLDivElement>(null);
  const addButton = useRef<HTMLButtonElement>(null);
  const findFocus = useRef<() => HTMLElement | null | undefined>(undefined);

  useEffect(() => {
    const target = findFocus.current?.();
    findFocus.current = undefined;
    return target ? focusWhenAble(target) : undefined;
  }, [fields]);

  const nameOf = (index: number) => rowLabel?.(index + 1) ?? label('row', 'Row {number}', { number: index + 1 });
  const rowAt = (index: number) => rows.current!.children[index] as HTMLElement | undefined;

  function edit(change: () => void, focus: typeof findFocus.current, said = ''): void {
    findFocus.current = focus;
    change();
    setNews(said);
    store.edited(name);
  }

  function add(click: MouseEvent): void {
    ignoreSecondClick(click);
    const row: unknown = typeof newRow === 'function' ? (newRow as () => unknown)() : (newRow ?? {});
    edit(
      () => append(row, { shouldFocus: false }),
      () => rowAt(fields.length),
    );
  }

  function removeAt(index: number, click: MouseEvent): void {
    ignoreSecondClick(click);
    const said = label('rowRemoved', '{row} removed', { row: nameOf(index) });
    edit(
      () => remove(index),
      () => rowAt(index) ?? rowAt(index - 1) ?? addButton.current,
      said,
    );
  }

  function moveTo(from: number, to: number, click: MouseEvent<HTMLElement>): void {
    const button = click.currentTarget;
    ignoreSecondClick(click);
    const said = label('rowMoved', 'Moved to position {number} of {total}', { number: to + 1, total: fields.length });
    edit(
      () => move(from, to),
      () => button,
      said,
    );
  }

  return (
    <Fieldset
      {...fieldset}
      ref={ref}
      className={classes('fw-list', fieldset.className)}
      disabled={fieldset.disabled || disabled}
      error={badProps ? say(badProps) : fieldset.error || error}
    >
      <div ref={rows} className="fw-list-rows">
        {fields.map((field, index) => {
          const row = nameOf(index);
          return (
            <div key={field['~key']} className="fw-list-row" role="group" aria-label={row}>
              <div className="fw-list-fields">{children({ name: `${props.name}.${index}`, index })}</div>
              <div className="fw-list-actions">
                {reorderable && (
                  <>
                    <RowButton
                      label={label('moveRowUp', 'Move {row} up', { row })}
                      icon="M8 13V3M4 7l4-4 4 4"
                      off={index === 0}
                      act={(click) => moveTo(index, index - 1, click)}
                    />
                    <RowButton
                      label={label('moveRowDown', 'Move {row} down', { row })}
                      icon="M8 3v10M4 9l4 4 4-4"
                      off={index === fields.length - 1}
                      act={(click) => moveTo(index, index + 1, click)}
                    />
                  </>
                )}
                <RowButton
                  label={label('removeRow', 'Remove {row}', { row })}
                  icon="M4 4l8 8M12 4l-8 8"
                  off={fields.length <= min}
                  act={(click) => removeAt(index, click)}
                />
              </div>
            </div>
          );
        })}
      </div>
      <Button ref={addButton} className="fw-list-add" disabled={fields.length >= max} onClick={add}>
        {addLabel ?? label('addRow', 'Add a row')}
      </Button>
      <div className="fw-visually-hidden" aria-live="polite">
        {news}
      </div>
    </Fieldset>
  );
});

interface RowButtonProps {
  label: string;
  icon: string;
  off: boolean;
  act(click: MouseEvent<HTMLElement>): void;
}

/** It is never `disabled`: the button that has just moved a row to the top must keep focus. */
function RowButton({ label, icon, off, act }: RowButtonProps): ReactNode {
  return (
    <Button variant="ghost" aria-label={label} aria-disabled={off || undefined} onClick={(event) => off || act(event)}>
      <Icon path={icon} />
    </Button>
  );
}
