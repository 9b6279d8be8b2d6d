import type { FieldsetHTMLAttributes, FocusEvent, InputHTMLAttributes, MouseEvent, ReactNode } from 'react';
import type { FieldProps, WithAttributes } from '../../core/controller/props.ts';
import { classes, Frame } from '../../core/frame/frame.tsx';
import { HeldEntries } from '../../controls/choice/held-entries.tsx';
import type { NativeField } from '../../controls/choice/use-native-field.ts';
import { OptionRows } from './option-rows.tsx';
import type { OptionList, Options } from '../../parts/options/options.ts';

/** The props of a group whose options are `T`s and whose value is a `Value`. */
export type OptionGroupProps<T, Value> = WithAttributes<
  FieldProps<Value> & {
    /** Each option is `{ value, label }`, or a string or number used as both. The array may be written inline. */
    options: OptionList<T>;
    /** The direction of the options. Default: `'vertical'`. A horizontal group wraps. */
    orientation?: 'vertical' | 'horizontal';
  },
  FieldsetHTMLAttributes<HTMLFieldSetElement>
>;

interface Props<T, Value> {
  type: 'radio' | 'checkbox';
  field: NativeField<Value>;
  props: OptionGroupProps<T, Value>;
  options: Options<T>;
  /** The places of the chosen options. */
  chosen: number[];
  /** Plain texts to submit that no input can. */
  held: string[];
}

const inputsByOptions = /* @__PURE__ */ new WeakMap<object, HTMLInputElement[]>();

/** A group's inputs, in the order of its options. They are looked up once for each list. */
export function inputsOf<T>(group: HTMLElement, options: Options<T>): HTMLInputElement[] {
  let inputs = inputsByOptions.get(options);
  if (!inputs || !group.contains(inputs[0] ?? null)) {
    inputs = [...group.querySelectorAll<HTMLInputElement>(':scope > .fw-option > .fw-tick')];
    inputsByOptions.set(options, inputs);
  }
  return inputs;
}

export function drawTick(input: HTMLInputElement, checked: boolean): void {
  if (input.defaultChecked !== checked) input.defaultChecked = checked;
  input.checked = checked;
}

/** A press on a label takes focus away until its click, which would finish the edit between one tick and the next. */
function keepFocus({ currentTarget, target, nativeEvent }: MouseEvent<HTMLElement>): void {
  if (currentTarget.matches(':focus-within') && (target as Element).closest('label')) nativeEvent.preventDefault();
}

/** The markup of a group of radios or checkboxes. */
export function OptionGroup<T, Value>({ type, field, props, options, chosen, held }: Props<T, Value>): ReactNode {
  const {
    name,
    readOnly,
    autoFocus,
    tabIndex,
    'aria-required': required,
    ...group
  } = field.controlProps as typeof field.controlProps &
    Pick<InputHTMLAttributes<HTMLInputElement>, 'readOnly' | 'autoFocus' | 'tabIndex'>;
  const radio = type === 'radio';
  const usable = (index: number) => !options.list[index]?.disabled;
  const first = (radio ? chosen.find(usable) : undefined) ?? options.list.findIndex(({ disabled }) => !disabled);
  // A plain group can be neither required nor read-only to a screen reader, so its checkboxes say it.
  const states = {
    'aria-readonly': readOnly || undefined,
    'aria-required': radio || !chosen.length ? required : undefined,
  };
  const shared = {
    ...(!radio && states),
    type,
    tabIndex,
    // Only a shared name makes radios one tab stop with arrow keys.
    name: name ?? (radio ? group.id : undefined),
    form: props.form,
    disabled: props.disabled || (radio && field.beforeHydration && held.length > 0),
    onChange: field.onEdit,
  };

  function onFocus(event: FocusEvent<HTMLFieldSetElement>): void {
    if (!event.currentTarget.contains(event.relatedTarget)) props.onFocus?.(event);
  }

  return (
    <Frame field={field} props={props} kind={`fw-${type}-group`} group>
      <fieldset
        aria-labelledby={props.label == null || props['aria-label'] ? undefined : field.labelProps.id}
        {...(radio && { role: 'radiogroup', ...states })}
        {...group}
        className={classes('fw-control fw-options', props.controlClassName)}
        data-orientation={props.orientation ?? 'vertical'}
        onFocus={onFocus}
        onMouseDownCapture={keepFocus}
      >
        <OptionRows
          list={options.list}
          chosen={chosen}
          autoFocusAt={autoFocus ? first : undefined}
          groupId={group.id}
          className={props.classNames?.option}
          shared={shared}
        />
      </fieldset>
      <HeldEntries props={props} texts={held} />
    </Frame>
  );
}
