import { textFormat, type Format, type TextFormatOptions } from '@fieldwright/formatters';
import type { Ref } from 'react';
import type { FormattedFieldProps } from '../../controls/text/formatted-field.tsx';
import { useFormat } from '../../controls/text/use-format.ts';
import {
  useFormattedInput,
  type FormattedInput,
  type UseFormattedInputOptions,
} from '../../controls/text/use-formatted-input.ts';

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

/** Like a browser's e-mail input, this ignores the space that a phone's keyboard adds after a word. */
function emailFormat(options: TextFormatOptions): Format<string> {
  const format = textFormat(options);
  return {
    ...format,
    parse: (text) => format.parse(text.trim()),
    hints: { inputMode: 'email', autoComplete: 'email', autoCapitalize: 'none', spellCheck: false },
  };
}

/**
 * A real `type="email"` has no caret to keep, and Chromium gives `a@straße.example` as `a@strasse.example`. So the input
 * is a text input with the keyboard of an e-mail input, and the field asks the browser about the syntax.
 */
const EMAIL_AS_TEXT = { type: 'text', syntax: 'email', autoCorrect: 'off' };

/** A text is its own plain value, so the visible input carries the name, where autofill looks for it. */
export function useTextInput<Nullable extends boolean>(
  { nullable, ...props }: TextInputProps<Nullable>,
  ref: Ref<HTMLElement>,
): FormattedInput<string> {
  const isEmail = (props as { type?: string }).type === 'email';
  const [format, rest] = useFormat(isEmail ? emailFormat : textFormat, props, OPTIONS);
  const options = {
    ...rest,
    ...(isEmail && EMAIL_AS_TEXT),
    format,
    emptyValue: nullable ? null : '',
    textIsValue: true,
  };
  const input = useFormattedInput(options as UseFormattedInputOptions<string>, ref);
  const inputProps = { ...input.inputProps, name: props.name };
  return { ...input, inputProps, hiddenInputProps: undefined };
}
