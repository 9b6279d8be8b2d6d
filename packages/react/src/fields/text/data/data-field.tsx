import type { Format } from '@fieldwright/formatters';
import { checkOption } from '@fieldwright/formatters/internal';
import type { ForwardedRef } from 'react';
import { withRef } from '../../../core/controller/with-ref.ts';
import { FormattedField, type FormattedFieldProps } from '../../../controls/text/formatted-field.tsx';
import { useFormattedInput } from '../../../controls/text/use-formatted-input.ts';
import { fromProps } from '../../../core/provider/bad-props.ts';
import { PLAIN_FORMAT } from '../../../controls/text/use-format.ts';

/** Props of `DataField`. */
export type DataFieldProps<T> = FormattedFieldProps<
  NoInfer<T> | null,
  {
    /** Turns the value into text and back. An inline `{ parse, format }` is enough; `format` never gets `null`. */
    format: Omit<Format<T>, 'format'> & { format(value: T): string };
  }
>;

/** A field for a value of any type, edited as text through a format. */
export const DataField = /* @__PURE__ */ withRef(function DataField<T>(
  props: DataFieldProps<T>,
  ref: ForwardedRef<HTMLInputElement>,
) {
  const [format, optionsIssue] = fromProps(
    () => {
      const given = props.format as Partial<Format<T>> | undefined;
      checkOption(given?.format && given.parse, 'format', 'have the functions "format" and "parse"');
      return props.format;
    },
    () => PLAIN_FORMAT as Format<T>,
  );
  const options = { ...props, format, optionsIssue };
  const input = useFormattedInput<T>(options, ref);
  return <FormattedField input={input} props={props} />;
});
