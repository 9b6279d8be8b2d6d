import { CurrencyField, NumberField } from '@fieldwright/react';
import '@fieldwright/react/styles.css';
import { HOLDS_NUMBERS, type FieldOptions, type Library } from './library.ts';

export function setUp({ currency, ...options }: FieldOptions): Library<number | null> {
  return {
    Field: currency
      ? (props) => <CurrencyField label="Amount" currency={currency} {...options} {...props} />
      : (props) => <NumberField label="Amount" maximumFractionDigits={6} {...options} {...props} />,
    ...HOLDS_NUMBERS,
  };
}
