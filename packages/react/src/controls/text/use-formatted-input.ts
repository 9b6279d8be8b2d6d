import type { Format, InputHints } from '@fieldwright/formatters';
import type { ChangeReason } from '@fieldwright/input';
import type { EditingOptions } from '@fieldwright/input/internal';
import type { Ref } from 'react';
import {
  useController,
  type ControlProps,
  type FieldParts,
  type HookProps,
} from '../../core/controller/use-controller.ts';
import { useLabel } from '../../core/provider/field-provider.tsx';
import { onlyFirstText } from './before-hydration.ts';
import { TextAdapter, type TextAdapterProps } from './text-adapter.ts';

/** Options of `useFormattedInput`: the props of a formatted field. */
export interface UseFormattedInputOptions<T> extends HookProps<T | null>, EditingOptions {
  /** Turns the value into text and back. It may be written inline. */
  format: Format<T>;
  /** The value of an empty field. Default: `null`. */
  emptyValue?: T | null;
  /** The id of the form, for an input that is outside it. */
  form?: string;
}

/** What `useFormattedInput` gives. */
export interface FormattedInput<T> extends FieldParts {
  /** The current value. */
  value: T | null;
  /** The text on screen. */
  text: string;
  /** Replaces the text, as if the person had edited it. */
  setText(text: string, reason?: ChangeReason): void;
  /** Steps the value, as an arrow key does. */
  step(direction: 1 | -1, large?: boolean): void;
  /** Finishes the edit. Blur, Enter and submit do this automatically. */
  commit(): void;
  /** Gives the input focus. */
  focus(): void;
  /** For the `<input>`. Give it no `value` or `onChange` of your own. */
  inputProps: ControlProps & InputHints & { defaultValue: string };
  /** For a second `<input>`, which submits the plain value. Without a `name` there is none. */
  hiddenInputProps?: {
    type: 'hidden';
    name: string;
    value: string;
    disabled?: boolean;
    form?: string;
    autoComplete?: 'off';
    ref?: (element: HTMLInputElement | null) => void;
  };
}

/** Gives your own `<input>` and markup all the behaviour of a formatted field, without styles. */
export function useFormattedInput<T>(options: UseFormattedInputOptions<T>, ref?: Ref<HTMLElement>): FormattedInput<T> {
  const field = useController<T | null, TextAdapter<T>>(options, ref, TextAdapter);
  return useInputParts(options, field, options.format.hints);
}

/** The second half of `useFormattedInput`, for a field that brings its own kind of `TextAdapter`. */
export function useInputParts<T>(
  options: Omit<UseFormattedInputOptions<T>, 'format'>,
  [controller, view, parts, attributes]: ReturnType<typeof useController<T | null, TextAdapter<T>>>,
  hints?: InputHints,
): FormattedInput<T> {
  const { name, disabled, form } = options;
  const label = useLabel();
  const { control } = controller;
  const { value, text, markup } = view;
  // The text is written to the DOM directly, and React never controls it.
  const inputProps = { ...hints, ...attributes, defaultValue: markup.defaultText };
  if (view.beforeHydration && name && !(options as TextAdapterProps<T>).textIsValue) {
    Object.assign(inputProps, onlyFirstText(text, label));
  }
  return {
    ...parts,
    value,
    text,
    setText: control.setText,
    step: control.step,
    commit: controller.leave,
    focus: () => controller.element?.focus(),
    inputProps,
    hiddenInputProps: name
      ? // With autocomplete on, a browser restores a hidden input after Back, even where it does not restore the text.
        { type: 'hidden', name, value: control.textToSend, disabled, form, autoComplete: 'off', ref: control.hiddenRef }
      : undefined,
  };
}
