'use client';

export type { ChangeDetails, InvalidText } from '@fieldwright/input';
export { DataField, type DataFieldProps } from './data/data-field.tsx';
export type { FieldProps, FieldStatus, FieldValidity } from './field/props.ts';
export { useField, type Field, type UseFieldOptions } from './field/use-field.ts';
export {
  useFormattedInput,
  type FormattedInput,
  type UseFormattedInputOptions,
} from './formatted/use-formatted-input.ts';
export { CurrencyField, NumberField, PercentField, UnitField } from './number/number-fields.tsx';
export type {
  CurrencyFieldProps,
  NumberFieldProps,
  PercentFieldProps,
  UnitFieldProps,
} from './number/number-fields.tsx';
export { FieldProvider, type FieldProviderProps } from './provider/field-provider.tsx';
export { TextField, type TextFieldProps } from './text/text-field.tsx';
export { DateField, type DateFieldProps } from './date/date-field.tsx';
export { TimeField, type TimeFieldProps } from './time/time-field.tsx';
export { Button, type ButtonProps } from './button/button.tsx';
export { Fieldset, type FieldsetProps } from './fieldset/fieldset.tsx';
