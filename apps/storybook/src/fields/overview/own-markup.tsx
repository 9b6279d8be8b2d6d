import { currencyFormat } from '@fieldwright/formatters';
import { useField, useFormattedInput } from '@fieldwright/react';

const format = currencyFormat({ currency: 'EUR', min: 1 });

export default function OwnMarkup() {
  const tip = useFormattedInput({ format, name: 'tip', defaultValue: 5 });
  const terms = useField({ name: 'terms', emptyValue: false, required: true });
  return (
    <>
      <label {...tip.labelProps}>
        Tip <input {...tip.inputProps} />
      </label>
      <input {...tip.hiddenInputProps} />
      <div {...tip.messageProps}>{tip.messages}</div>

      <label {...terms.labelProps}>
        <input
          {...terms.controlProps}
          type="checkbox"
          checked={terms.value}
          onChange={(event) => terms.setValue(event.target.checked)}
        />
        I accept the terms
      </label>
      <div {...terms.messageProps}>{terms.messages}</div>
    </>
  );
}
