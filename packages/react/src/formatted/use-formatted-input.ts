import type { Format, InputHints } from '@fieldwright/formatters';
import { plainTextOf } from '@fieldwright/formatters/internal';
import type { ChangeReason } from '@fieldwright/input';
import type { EditingOptions } from '@fieldwright/input/internal';
import type { Ref } from 'react';
import { useFieldState, type ControlProps, type FieldParts, type HookProps } from '../field/use-field-state.ts';
import { TextState } from './text-state.ts';

/** Options of `useFormattedInput`: the props of a formatted field. */
export interface UseFormattedInputOptions<T> extends HookProps<T | null>, EditingOptions {
  /** Turns the value into text and back. It may be written inline. */
  format: Format<T>;
  /** The value of an empty field. Default: `null`. */
  emptyValue?: T | null;
  /** The id of the form, for an input that stands outside it. */
  form?: string;
}

/** What `useFormattedInput` gives. */
export interface FormattedInput<T> extends FieldParts {
  /** The value held. */
  value: T | null;
  /** The text on screen. */
  text: string;
  /** Replaces the text, as a person's edit. */
  setText(text: string, reason?: ChangeReason): void;
  /** Steps the value, as an arrow key does. */
  step(direction: 1 | -1, large?: boolean): void;
  /** Finishes the edit. Blur, Enter and submit do so themselves. */
  commit(): void;
  /** Gives the input focus. */
  focus(): void;
  /** For the `<input>`. Give it no `value` or `onChange` of your own. */
  inputProps: ControlProps & InputHints & { defaultValue: string };
  /** For a second `<input>`, which submits the plain value. Without a `name` there is none. */
  hiddenInputProps?: { type: 'hidden'; name: string; value: string; disabled?: boolean; form?: string };
}

/** All that a formatted field does, for an `<input>` and markup of your own. */
export function useFormattedInput<T>(options: UseFormattedInputOptions<T>, ref?: Ref<HTMLElement>): FormattedInput<T> {
  const { format, name, disabled, form } = options;
  const [state, { value, text }, parts, control] = useFieldState<T | null, TextState<T>>(
    options,
    ref,
    (props) => new TextState(props),
  );
  return {
    ...parts,
    value,
    text,
    setText: state.setText,
    step: state.step,
    commit: state.leave,
    focus: () => state.focus(),
    // The text is written to the DOM directly. The attribute follows it, for the server and for a form's reset.
    inputProps: { ...format.hints, ...control, defaultValue: text },
    hiddenInputProps: name
      ? { type: 'hidden', name, value: plainTextOf(format, state.session.sendable), disabled, form }
      : undefined,
  };
}
