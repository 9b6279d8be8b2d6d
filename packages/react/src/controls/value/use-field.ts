import type { FocusEvent, Ref } from 'react';
import type { AnyAdapter } from '../../core/controller/adapter.ts';
import type { AdapterClass, FieldController } from '../../core/controller/controller.ts';
import {
  useController,
  type ControlProps,
  type FieldParts,
  type HookProps,
} from '../../core/controller/use-controller.ts';
import { ValueAdapter, type ValueOptions } from './value-adapter.ts';
import type { FieldView } from '../../core/controller/view.ts';

/** Options of `useField`: the props of a field. */
export interface UseFieldOptions<T> extends HookProps<T>, ValueOptions<T> {
  /** Called when focus leaves the control, or a group of controls. */
  onBlur?(event: FocusEvent<HTMLElement>): void;
}

/** What `useField` gives. */
export interface Field<T> extends FieldParts {
  /** The value to render. */
  value: T;
  /** Call this when the person changes the value. */
  setValue(value: T): void;
  /** Finishes the edit and calls `onCommit`. Blur does this automatically. */
  commit(): void;
  /** For the control, or for the `<fieldset>` around a group of them. */
  controlProps: ControlProps & { name?: string; onBlur(event: FocusEvent<HTMLElement>): void };
}

/**
 * Gives a custom control a field's value, validation, messages and form handling. For text, use `useFormattedInput`.
 */
export function useField<T>(options: UseFieldOptions<T>, ref?: Ref<HTMLElement>): Field<T> {
  return useValueField<T, ValueAdapter<T>>(options, ref, ValueAdapter)[0];
}

/** `useField`, with an adapter of the caller's kind. */
export function useValueField<T, Adapter extends AnyAdapter<T> & Pick<ValueAdapter<T>, 'pick'>>(
  options: UseFieldOptions<T>,
  ref: Ref<HTMLElement> | undefined,
  Control: AdapterClass<Adapter>,
): [Field<T>, FieldController<T, Adapter>, FieldView<T>] {
  const [controller, view, parts, control] = useController<T, Adapter>(options, ref, Control);

  function onBlur(event: FocusEvent<HTMLElement>): void {
    if (event.currentTarget.contains(event.relatedTarget)) return;
    controller.leave();
    options.onBlur?.(event);
  }

  const field = {
    ...parts,
    value: controller.valueFor(options.value, view.value),
    setValue: controller.control.pick,
    commit: controller.leave,
    controlProps: { ...control, name: options.name, onBlur },
  };
  return [field, controller, view];
}
