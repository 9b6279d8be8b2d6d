import { NumberField } from '@base-ui/react/number-field';
import { useId } from 'react';
import { intlOptions } from './intl.js';

export function setUp(options) {
  const { locale, min, max } = options;
  const format = intlOptions(options);

  function Field({ value, onChange }) {
    const id = useId();
    return (
      <NumberField.Root
        id={id}
        locale={locale}
        format={format}
        min={min}
        max={max}
        value={value}
        onValueChange={(next) => onChange(next)}
      >
        <label htmlFor={id}>Amount</label>
        <NumberField.Input />
      </NumberField.Root>
    );
  }
  return { Field };
}
