import { patternFormat, type PatternFormatOptions } from '@fieldwright/formatters';
import type { ForwardedRef } from 'react';
import { withRef } from '../field/with-ref.ts';
import { FormattedField, type FormattedFieldProps } from '../formatted/formatted-field.tsx';
import { useFormat } from '../formatted/use-format.ts';
import { useFormattedInput } from '../formatted/use-formatted-input.ts';

interface GuideProp {
  /** Draws what remains to be typed behind the text. A string is the mark for an empty slot, in place of `_`. */
  guide?: boolean | string;
}

/** Props of `PatternField`. */
export type PatternFieldProps = FormattedFieldProps<string | null, PatternFormatOptions & GuideProp>;

/** Text of a fixed shape, such as a postcode. The value is its content, without the pattern's literals. */
export const PatternField = /* @__PURE__ */ withRef(function PatternField(
  { guide, ...props }: PatternFieldProps,
  ref: ForwardedRef<HTMLInputElement>,
) {
  const [format, rest] = useFormat(patternFormat, props, ['pattern', 'case', 'tokens']);
  const input = useFormattedInput({ ...rest, format }, ref);
  const shown = guide && (input.text || !props.placeholder);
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
