import type { Ref } from 'react';
import { onlyFirstText } from '../calendar/before-hydration.ts';
import { useController } from '../field/use-controller.ts';
import type { FormattedInput, UseFormattedInputOptions } from '../formatted/use-formatted-input.ts';
import { useLabel } from '../provider/field-provider.tsx';
import { PickerTextAdapter } from './picker-text-adapter.ts';

/** `useFormattedInput` over a `PickerTextAdapter`. Making that hook take an adapter would add to every other field. */
export function usePickerInput(
  options: UseFormattedInputOptions<string>,
  ref: Ref<HTMLElement>,
): FormattedInput<string> {
  const { format, name, disabled, form } = options;
  const label = useLabel();
  const [controller, view, parts, attributes] = useController<string | null, PickerTextAdapter>(
    options,
    ref,
    (...args) => new PickerTextAdapter(...args),
  );
  const { control } = controller;
  const { value, text, defaultText = '' } = view;
  const guard = view.beforeHydration && name ? onlyFirstText(text, label) : undefined;
  return {
    ...parts,
    value,
    text,
    setText: control.setText,
    step: control.step,
    commit: controller.leave,
    focus: () => controller.element?.focus(),
    inputProps: { ...format.hints, ...attributes, ...guard, defaultValue: defaultText },
    hiddenInputProps: name
      ? { type: 'hidden', name, value: control.plainText, disabled, form, autoComplete: 'off', ref: control.hiddenRef }
      : undefined,
  };
}
