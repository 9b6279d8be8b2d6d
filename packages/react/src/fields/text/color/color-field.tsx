import { hexColorFormat, type HexColorFormatOptions } from '@fieldwright/formatters';
import type { ForwardedRef } from 'react';
import { withRef } from '../../../core/controller/with-ref.ts';
import { FormattedField, type FormattedFieldProps } from '../../../controls/text/formatted-field.tsx';
import { useFormat } from '../../../controls/text/use-format.ts';
import { useFormattedInput } from '../../../controls/text/use-formatted-input.ts';
import { Swatch } from './swatch.tsx';

/** Props of `ColorField`. */
export type ColorFieldProps = FormattedFieldProps<string | null, HexColorFormatOptions>;

/** A colour in hexadecimal, with a swatch that opens the browser's own picker. */
export const ColorField = /* @__PURE__ */ withRef(function ColorField(
  props: ColorFieldProps,
  ref: ForwardedRef<HTMLInputElement>,
) {
  const [format, rest] = useFormat(hexColorFormat, props, ['alpha']);
  const input = useFormattedInput({ ...rest, format }, ref);
  const shown = format.parse(input.text);
  const color = shown.status === 'valid' ? shown.value : undefined;
  const after = <Swatch input={input} color={color} disabled={props.disabled || props.readOnly} />;
  return <FormattedField input={input} props={props} kind="fw-color" after={after} />;
});
