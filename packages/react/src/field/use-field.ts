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
  return useValueField<T, ValueState<T>>(options, ref, (props) => new ValueState(props))[0];
}

/** `useField`, on a state of the caller's kind. */
export function useValueField<T, State extends ValueState<T>>(
  options: UseFieldOptions<T>,
  ref: Ref<HTMLElement> | undefined,
  create: (props: never) => State,
): [Field<T>, State] {
  const [state, view, parts, control] = useFieldState<T, State>(options, ref, create);

  function onBlur(event: FocusEvent<HTMLElement>): void {
    if (event.currentTarget.contains(event.relatedTarget)) return;
    state.leave();
    options.onBlur?.(event);
  }

  const field = {
    ...parts,
    value: options.value === undefined ? view.value : state.held(options.value),
    setValue: state.setValue,
    commit: state.leave,
    controlProps: { ...control, name: options.name, onBlur },
  };
  return [field, state];
}
