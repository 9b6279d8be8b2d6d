import type { ForwardedRef, ReactNode, SelectHTMLAttributes } from 'react';
import { Options, type FieldOption, type OptionList } from '../../../parts/options/options.ts';
import type { BoxProps, FieldProps, WithAttributes } from '../../../core/controller/props.ts';
import { withRef } from '../../../core/controller/with-ref.ts';
import { Box } from '../../../core/frame/box.tsx';
import { classes, Frame } from '../../../core/frame/frame.tsx';
import { Icon } from '../../../core/frame/icon.tsx';
import { HeldEntries } from '../../../controls/choice/held-entries.tsx';
import type { NativeControl } from '../../../controls/choice/choice-adapter.ts';
import { useNativeField } from '../../../controls/choice/use-native-field.ts';
import { correctServerRows } from './correct-server-rows.ts';
import { fromProps } from '../../../core/provider/bad-props.ts';

interface SelectOption<T> extends FieldOption<T, string> {
  /** A heading. Adjacent options with the same `group` are listed under it. */
  group?: string;
}

/** Props of `SelectField`. */
export type SelectFieldProps<T = string> = WithAttributes<
  FieldProps<T | null> &
    Omit<BoxProps, 'clearable'> & {
      /** Each option is `{ value, label }`, or a string or number used as both. The array may be written inline. */
      options: OptionList<T, SelectOption<T>>;
      /** Shown while nothing is chosen. */
      placeholder?: string;
      /** Keeps the empty row in the list once something is chosen. Default: with a `placeholder`, unless required. */
      clearable?: boolean;
    },
  Omit<SelectHTMLAttributes<HTMLSelectElement>, 'multiple'>
>;

/** A native dropdown. The value is the chosen option's `value`, or `null`. */
export const SelectField = /* @__PURE__ */ withRef(function SelectField<T = string>(
  props: SelectFieldProps<T>,
  ref: ForwardedRef<HTMLSelectElement>,
) {
  const { options: given, placeholder, ...rest } = props;
  const [options, optionsIssue] = fromProps(
    () => new Options<T, SelectOption<T>>(given),
    () => new Options([]),
  );
  // Row 0 stands for no option. Without it, a browser would show the first one in its place.
  // A value that is no option has a hidden last row of its own, so that choosing row 0 is a change.
  const strayRow = options.list.length + 1;
  const rowOf = (value: T | null) => (options.lacks(value) ? strayRow : options.indexOf(value) + 1);
  const native: NativeControl<T | null, HTMLSelectElement> = {
    ...options.single,
    entries: (value) => [options.plainText(value)],
    read: ({ selectedIndex }, held) =>
      selectedIndex === strayRow ? held : (options.list[selectedIndex - 1]?.value ?? null),
    draw(select, value) {
      const row = rowOf(value);
      [...select.options].forEach((option, index) => {
        if (option.defaultSelected !== (index === row)) option.defaultSelected = index === row;
      });
      if (select.selectedIndex !== row) select.selectedIndex = row;
    },
  };
  const fieldOptions = { ...rest, native, toText: options.text, optionsIssue };
  const field = useNativeField(fieldOptions, ref);
  const { readOnly, ...control } = field.controlProps as typeof field.controlProps & { readOnly?: boolean };
  const row = rowOf(field.value);
  const clearable = !readOnly && (props.clearable ?? (placeholder !== undefined && !field.required));
  const chosen = options.list[row - 1];
  const closed = chosen ? !clearable : row === strayRow && readOnly;
  // A select has no read-only state, so the other rows are disabled. It keeps its focus and is still submitted.
  const shown = options.list.map((option, index) => ({
    ...option,
    disabled: option.disabled || (readOnly && index + 1 !== row),
  }));
  const rows = shown.map(({ key, plainText, label, disabled }) => (
    <option key={key} value={plainText} disabled={disabled} suppressHydrationWarning>
      {label}
    </option>
  ));
  // A row gets its ref before the select does. The field then reads a choice that was made before hydration.
  const correctRows = (first: HTMLElement | null) => void (first && correctServerRows(first.closest('select')!, shown));
  const submits = options.submits(field.value);

  return (
    <Frame field={field} props={props} kind="fw-select">
      <Box field={field} props={props}>
        <span className="fw-layers">
          <select
            aria-readonly={readOnly || undefined}
            {...control}
            name={row === strayRow ? undefined : props.name}
            disabled={props.disabled || (field.beforeHydration && !submits)}
            className={classes('fw-control', props.controlClassName)}
            data-placeholder={chosen ? undefined : ''}
            defaultValue={chosen?.plainText ?? ''}
            onChange={field.onEdit}
          >
            <option ref={field.beforeHydration ? correctRows : undefined} value="" hidden={closed} disabled={closed}>
              {placeholder}
            </option>
            {grouped(rows, options.list)}
            {row === strayRow && (
              <option value={options.plainText(field.value)} hidden disabled>
                {placeholder}
              </option>
            )}
          </select>
          <Icon path="M4 6l4 4 4-4" />
        </span>
      </Box>
      <HeldEntries props={props} texts={submits ? [] : [options.plainText(field.value)]} />
    </Frame>
  );
});

/** Puts each run of rows that have one group under its heading. */
function grouped(rows: ReactNode[], options: { group?: string }[]): ReactNode[] {
  const starts = [...options.keys()].filter((index) => !index || options[index]!.group !== options[index - 1]!.group);
  return starts.flatMap((start, run) => {
    const { group } = options[start]!;
    const members = rows.slice(start, starts[run + 1]);
    return group ? (
      <optgroup key={`group ${run}`} label={group}>
        {members}
      </optgroup>
    ) : (
      members
    );
  });
}
