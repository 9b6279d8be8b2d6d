import { dateFormat, type DateFormatOptions } from '@fieldwright/formatters';
import type { ForwardedRef } from 'react';
import { withRef } from '../../core/controller/with-ref.ts';
import { FormattedField, type FormattedFieldProps } from '../../controls/text/formatted-field.tsx';
import { useFormat } from '../../controls/text/use-format.ts';
import { useFormattedInput } from '../../controls/text/use-formatted-input.ts';

/** Props of `DateField`. */
export type DateFieldProps = FormattedFieldProps<string | null, DateFormatOptions>;

const OPTIONS = ['min', 'max', 'twoDigitYearStart', 'numberingSystem'] as const satisfies (keyof DateFormatOptions)[];

/** A date typed into one input, in the locale's order. The value looks like `'2025-01-31'`. */
export const DateField = /* @__PURE__ */ withRef(function DateField(
  props: DateFieldProps,
  ref: ForwardedRef<HTMLInputElement>,
) {
  const [format, rest] = useFormat(dateFormat, props, OPTIONS, "an ISO date string such as '2025-01-31'");
  const input = useFormattedInput({ ...rest, format }, ref);
  return <FormattedField input={input} props={props} kind="fw-date" />;
});
