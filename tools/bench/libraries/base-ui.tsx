import { NumberField } from '@base-ui/react/number-field';
import { useId } from 'react';
import { intlOptions } from './intl.ts';
import { HOLDS_NUMBERS, type FieldOptions, type FieldProps, type Library } from './library.ts';

export function setUp(options: FieldOptions): Library<number | null> {
  const { locale, min, max } = options;
  const format = intlOptions(options);

  function Field({ value, onChange }: FieldProps<number | null>) {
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
  return { Field, ...HOLDS_NUMBERS };
}
