import { useId, type InputHTMLAttributes, type MouseEvent, type ReactNode } from 'react';
import type { ControllerProps } from '../../core/controller/controller-props.ts';
import type { BoxProps, FieldProps, WithAttributes } from '../../core/controller/props.ts';
import type { useController } from '../../core/controller/use-controller.ts';
import { useSteady } from '../../core/controller/use-steady.ts';
import { wholeFieldFocus, type FocusProps } from '../../core/controller/whole-field-focus.ts';
import { without } from '../../core/controller/without.ts';
import { onlyFirstText } from '../text/before-hydration.ts';
import { Box } from '../../core/frame/box.tsx';
import { ClearButton } from '../../core/frame/clear-button.tsx';
import { classes, Frame } from '../../core/frame/frame.tsx';
import type { ListboxParts } from '../../parts/listbox/use-listbox.tsx';
import { HeldEntries } from '../choice/held-entries.tsx';
import { useLabel } from '../../core/provider/field-provider.tsx';
import { onChipKey, stopsAround } from './chip-keys.ts';
import { Chips } from './chips.tsx';
import type { ItemsAdapter } from './items-adapter.ts';
import { ignoreSecondClick } from '../../parts/button/ignore-second-click.ts';

type InputAttributes = Omit<
  InputHTMLAttributes<HTMLInputElement>,
  'pattern' | 'min' | 'max' | 'step' | 'maxLength' | 'minLength' | 'type' | 'multiple'
>;

/** The props of a field that holds a list of `T`, with `Own` for whatever it adds. */
export type ItemsFieldProps<T, Own> = WithAttributes<FieldProps<T[]> & BoxProps & Own, InputAttributes>;

interface Props<T> {
  /** From `useController`. */
  field: ReturnType<typeof useController<T[], ItemsAdapter<T, ControllerProps<T[]>>>>;
  props: ItemsFieldProps<T, unknown>;
  /** The names of the props that are no attributes of the input. */
  ownProps: string[];
  kind: string;
  list?: ListboxParts;
}

/** A screen reader is told of this many items by name. */
const MOST_NAMED = 10;

/** The markup of a field that holds a list: its items as chips, and an input for the next one. */
export function ItemsField<T>({ field, props, ownProps, kind, list }: Props<T>): ReactNode {
  const [{ control }, view, parts, attributes] = field;
  const label = useLabel();
  const summaryId = useId();
  const { reader } = control;
  const { lastChange } = control.draft;
  const items = view.value;
  // A press on Submit makes an item of the text. A chip that wraps to a new line would move the button from under it.
  const [chips, typing] = useSteady([items, !!control.text] as const);
  const editable = !props.disabled && !props.readOnly;

  function named(some: T[]): string {
    const names = some.slice(0, MOST_NAMED).map((item) => reader.textOf(item));
    return [...names, ...(some.length > MOST_NAMED ? ['…'] : [])].join(', ');
  }

  // A fixed item has no button, so it is no stop for focus.
  const removable = [...chips.keys()].filter((place) => !reader.isFixed?.(chips[place]!));

  function remove(stop: number, toward: 1 | -1): void {
    if (control.locked) return;
    // A click leaves a person who is typing in the input: on a button, their next space would remove another item.
    // Any other focus moves first, because it would be lost with the button.
    const stops = stopsAround(control.element!);
    if (!control.element!.matches(':focus')) (stops[stop + toward] ?? stops[stop + 1]!).focus();
    control.remove(removable[stop]!);
  }

  function clear(event: MouseEvent): void {
    ignoreSecondClick(event);
    control.element!.focus();
    control.clear();
  }

  const focusProps = wholeFieldFocus(props as FocusProps);
  // Until the page's script runs, typed text cannot become an item. The browser stops a submit that would leave it out.
  const notReady = view.beforeHydration && onlyFirstText('', label);

  return (
    <Frame field={parts} props={props} kind={kind}>
      <Box field={parts} props={props} after={list?.button}>
        <div
          className="fw-items"
          data-typing={typing ? '' : undefined}
          role="presentation"
          onKeyDown={(event) => onChipKey(event, remove)}
        >
          {chips.length > 0 && (
            <Chips
              {...focusProps}
              items={chips}
              reader={reader}
              className={props.classNames?.item}
              showsErrors={view.status === 'error'}
              onRemove={editable ? (place) => remove(removable.indexOf(place), 1) : undefined}
            />
          )}
          <input
            autoComplete="off"
            {...list?.inputProps}
            {...without(attributes, ownProps)}
            {...focusProps}
            {...notReady}
            aria-describedby={classes(items.length ? summaryId : '', attributes['aria-describedby']) || undefined}
            className={classes('fw-control', props.controlClassName)}
            placeholder={items.length ? undefined : props.placeholder}
          />
        </div>
        {props.clearable && view.text && editable ? <ClearButton controls={attributes.id} onClick={clear} /> : null}
      </Box>
      {list?.popup}
      <div id={summaryId} hidden>
        {items.length ? label('items', 'Items ({count}): {items}', { count: items.length, items: named(items) }) : ''}
      </div>
      <div className="fw-visually-hidden" aria-live="polite" aria-atomic="true">
        {lastChange.added.length
          ? label('itemsAdded', 'Added: {items}', { items: named(lastChange.added) })
          : lastChange.removed.length
            ? label('itemsRemoved', 'Removed: {items}', { items: named(lastChange.removed) })
            : ''}
      </div>
      <HeldEntries props={props} texts={items.map((item) => reader.plainTextOf(item))} />
    </Frame>
  );
}
