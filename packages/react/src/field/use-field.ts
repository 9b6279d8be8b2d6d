import type { FocusEvent, Ref } from 'react';
import { useFieldState, type ControlProps, type FieldParts, type HookProps } from './use-field-state.ts';
import { ValueState, type ValueOptions } from './value-state.ts';

/** Options of `useField`: the props of a field. */
export interface UseFieldOptions<T> extends HookProps<T>, ValueOptions<T> {
  /** Called when focus leaves the control, or a group of controls. */
  onBlur?(event: FocusEvent<HTMLElement>): void;
}

/** What `useField` gives. */
export interface Field<T> extends FieldParts {
  /** The value to draw. */
  value: T;
  /** Reports a person's edit. */
  setValue(value: T): void;
  /** Finishes the edit. Leaving the control does so itself. */
  commit(): void;
  /** For the control, or for the `<fieldset>` around a group of them. */
  controlProps: ControlProps & { name?: string; onBlur(event: FocusEvent<HTMLElement>): void };
}

/** A field's value, rules, messages and place in a form, for a control of your own. For text, use `useFormattedInput`. */
export function useField<T>(options: UseFieldOptions<T>, ref?: Ref<HTMLElement>): Field<T> {
  const [state, view, parts, control] = useFieldState<T, ValueState<T>>(options, ref, (props) => new ValueState(props));

  function onBlur(event: FocusEvent<HTMLElement>): void {
    if (event.currentTarget.contains(event.relatedTarget)) return;
    state.leave();
    options.onBlur?.(event);
  }

  return {
    ...parts,
    value: options.value === undefined ? view.value : state.held(options.value),
    setValue: state.setValue,
    commit: state.leave,
    controlProps: { ...control, name: options.name, onBlur },
  };
}
