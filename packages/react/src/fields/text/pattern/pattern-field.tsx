import { patternFormat, type PatternFormatOptions } from '@fieldwright/formatters';
import type { ForwardedRef } from 'react';
import { withRef } from '../../../core/controller/with-ref.ts';
import { FormattedField, type FormattedFieldProps } from '../../../controls/text/formatted-field.tsx';
import { useFormat } from '../../../controls/text/use-format.ts';
import { useFormattedInput } from '../../../controls/text/use-formatted-input.ts';

interface GuideProp {
  /** Shows the empty slots behind the text, such as `__-____`. Pass a string to use it instead of `_`. */
  guide?: boolean | string;
}

/** Props of `PatternField`. */
export type PatternFieldProps = FormattedFieldProps<string | null, PatternFormatOptions & GuideProp>;

/** An input mask for text of a fixed shape. The value leaves out the pattern's literals: `AB-1234` gives `'AB1234'`. */
export const PatternField = /* @__PURE__ */ withRef(function PatternField(
  { guide, ...props }: PatternFieldProps,
  ref: ForwardedRef<HTMLInputElement>,
) {
  const [format, rest] = useFormat(patternFormat, props, ['pattern', 'case', 'tokens']);
  const input = useFormattedInput({ ...rest, format }, ref);
  const shown = guide && !rest.optionsIssue && (input.text || !props.placeholder);
  const remainder = shown && format.guide(input.text, guide === true ? undefined : guide);
  const behind = shown ? (
    <span
      className="fw-guide"
      aria-hidden="true"
      translate="no"
      dir={input.inputProps.dir}
      data-typed={input.text}
      data-remainder={remainder}
    >
      {remainder}
    </span>
  ) : null;
  return <FormattedField input={input} props={props} kind="fw-pattern" behind={guide ? behind : undefined} />;
});
