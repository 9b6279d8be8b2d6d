import { ibanFormat } from '@fieldwright/formatters';
import type { ForwardedRef } from 'react';
import { withRef } from '../../core/controller/with-ref.ts';
import { FormattedField, type FormattedFieldProps } from '../../controls/text/formatted-field.tsx';
import { useFormat } from '../../controls/text/use-format.ts';
import { useFormattedInput } from '../../controls/text/use-formatted-input.ts';

/** Props of `IbanField`. */
export type IbanFieldProps = FormattedFieldProps<string | null>;

/** An international bank account number, checked for its country's length and its checksum. */
export const IbanField = /* @__PURE__ */ withRef(function IbanField(
  props: IbanFieldProps,
  ref: ForwardedRef<HTMLInputElement>,
) {
  const [format, rest] = useFormat(ibanFormat, props, []);
  return <FormattedField input={useFormattedInput({ ...rest, format }, ref)} props={props} kind="fw-iban" />;
});
