import { textFormat, type TextFormatOptions } from '@fieldwright/formatters';
import type { Ref } from 'react';
import type { FormattedFieldProps } from '../formatted/formatted-field.tsx';
import { useFormat } from '../formatted/use-format.ts';
import {
  useFormattedInput,
  type FormattedInput,
  type UseFormattedInputOptions,
} from '../formatted/use-formatted-input.ts';

/** A text's value: never `null`, unless the field is `nullable`. */
export type TextValue<Nullable extends boolean> = [Nullable] extends [never]
  ? string // While `Nullable` is being inferred, so that an inline rule gets a type.
  : Nullable extends true
    ? string | null
    : string;

/** The props of a field whose value is its text. */
export type TextInputProps<Nullable extends boolean, Own = unknown> = FormattedFieldProps<
  TextValue<Nullable>,
  TextFormatOptions & {
    /** Gives `null` in place of `''` when the field is empty. */
    nullable?: Nullable;
  } & Own
>;

const OPTIONS = ['case', 'allow', 'maxLength'] as const;

/** A text is its own plain value, so the visible input carries the name, where autofill looks for it. */
export function useTextInput<Nullable extends boolean>(
  { nullable, ...props }: TextInputProps<Nullable>,
  ref: Ref<HTMLElement>,
): FormattedInput<string> {
  const [format, rest] = useFormat(textFormat, props, OPTIONS);
  const options = { ...rest, format, emptyValue: nullable ? null : '' } as UseFormattedInputOptions<string>;
  const input = useFormattedInput(options, ref);
  const inputProps = { ...input.inputProps, name: props.name };
  return { ...input, inputProps, hiddenInputProps: undefined };
}
