'use client';

export { bindField, type BindFieldOptions } from './binding/bind-field.tsx';
export type { BoundProps } from './binding/bound-props.ts';
export { DataField, PasswordField, SearchField, TextArea, TextField } from './fields/text-fields.ts';
export { CurrencyField, NumberField, PercentField, UnitField } from './fields/number-fields.ts';
export {
  CardCvcField,
  CardExpiryField,
  CardNumberField,
  ColorField,
  DateField,
  DatePickerField,
  DateRangeField,
  DateTimeField,
  IbanField,
  OtpField,
  PatternField,
  TimeField,
} from './fields/formatted-fields.ts';
export { Checkbox, CheckboxGroup, RadioGroup, SelectField, Slider, Switch } from './fields/controls.ts';
export { ComboboxField, MultiSelectField, TagsField } from './fields/controls.ts';
export { RangeSlider } from './fields/range-slider.ts';
export { FileField } from './fields/file-field.ts';
export { ErrorSummary, type ErrorSummaryProps } from './form/error-summary.tsx';
export { Form, type FormProps } from './form/form.tsx';
export { SubmitButton, type SubmitButtonProps } from './form/submit-button.tsx';
export type { SubmitErrors } from './submit/submit-errors.ts';
export { useForm } from './form/use-form.ts';
export { withFields } from './form/with-fields.ts';
export { FieldList, type FieldListProps, type FieldListRow } from './list/field-list.tsx';
