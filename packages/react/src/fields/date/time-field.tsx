import { timeFormat, type TimeFormatOptions } from '@fieldwright/formatters';
import type { ForwardedRef } from 'react';
import { withRef } from '../../core/controller/with-ref.ts';
import { FormattedField, type FormattedFieldProps } from '../../controls/text/formatted-field.tsx';
import { useFormat } from '../../controls/text/use-format.ts';
import { useFormattedInput } from '../../controls/text/use-formatted-input.ts';

/** Props of `TimeField`. */
export type TimeFieldProps = FormattedFieldProps<string | null, TimeFormatOptions>;

const OPTIONS = [
  'min',
  'max',
  'hour12',
  'seconds',
  'step',
  'numberingSystem',
] as const satisfies (keyof TimeFormatOptions)[];

/** A time of day, shown on the locale's 12- or 24-hour clock. The value looks like `'21:30'`. */
export const TimeField = /* @__PURE__ */ withRef(function TimeField(
  props: TimeFieldProps,
  ref: ForwardedRef<HTMLInputElement>,
) {
  const [format, rest] = useFormat(timeFormat, props, OPTIONS, "a time string such as '21:30'");
  const input = useFormattedInput({ ...rest, format }, ref);
  return <FormattedField input={input} props={props} kind="fw-time" />;
});
