import type { ForwardedRef } from 'react';
import { withRef } from '../../core/controller/with-ref.ts';
import { FormattedField } from '../../controls/text/formatted-field.tsx';
import { useTextInput, type TextInputProps } from './use-text-input.ts';

/** Props of `TextField`. */
export type TextFieldProps<Nullable extends boolean = false> = TextInputProps<
  Nullable,
  {
    /** The input's type. Default: `'text'`. `'email'` gives a text input with an e-mail keyboard and the browser's check. */
    type?: 'text' | 'email' | 'url' | 'tel' | 'search' | 'password';
  }
>;

/** One line of text. */
export const TextField = /* @__PURE__ */ withRef(function TextField<Nullable extends boolean = false>(
  props: TextFieldProps<Nullable>,
  ref: ForwardedRef<HTMLInputElement>,
) {
  return <FormattedField input={useTextInput<Nullable>(props, ref)} props={props} kind="fw-text" />;
});
