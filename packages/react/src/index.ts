'use client';

export type { ChangeDetails, InvalidText } from '@fieldwright/input';
export { fieldsOf, type Fields } from '@fieldwright/input/internal';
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
export { DatePickerField, type DatePickerFieldProps } from './date-picker/date-picker-field.tsx';
export { DateRangeField, type DateRangeFieldProps } from './date-range/date-range-field.tsx';
export type { DateRange } from './date-range/range-format.ts';
export { DateTimeField, type DateTimeFieldProps } from './date-time/date-time-field.tsx';
export { TimeField, type TimeFieldProps } from './time/time-field.tsx';
export { Button, type ButtonProps } from './button/button.tsx';
export { Fieldset, type FieldsetProps } from './fieldset/fieldset.tsx';
export { CardCvcField, CardExpiryField, CardNumberField } from './card/card-fields.tsx';
export type { CardCvcFieldProps, CardExpiryFieldProps, CardNumberFieldProps } from './card/card-fields.tsx';
export { ColorField, type ColorFieldProps } from './color/color-field.tsx';
export { IbanField, type IbanFieldProps } from './iban/iban-field.tsx';
export { OtpField, type OtpFieldProps } from './otp/otp-field.tsx';
export { PatternField, type PatternFieldProps } from './pattern/pattern-field.tsx';
export { Checkbox, Switch, type CheckboxProps, type SwitchProps } from './checkbox/checkbox.tsx';
export { CheckboxGroup, type CheckboxGroupProps } from './checkbox/checkbox-group.tsx';
export type { FieldOption } from './choice/options.ts';
export { RadioGroup, type RadioGroupProps } from './radio/radio-group.tsx';
export { SelectField, type SelectFieldProps } from './select/select-field.tsx';
export { ComboboxField, type ComboboxFieldProps } from './combobox/combobox-field.tsx';
export { countryOptions } from './combobox/country-options.ts';
export type { ComboboxOption } from './listbox/props.ts';
export { MultiSelectField, type MultiSelectFieldProps } from './multi-select/multi-select-field.tsx';
export { TagsField, type TagsFieldProps } from './tags/tags-field.tsx';
export { Slider, type SliderProps } from './slider/slider.tsx';
export { RangeSlider, type RangeSliderProps } from './range-slider/range-slider.tsx';
export { FileField } from './file/file-field.tsx';
export type { FileFieldProps } from './file/props.ts';
export { EditableList } from './editable-list/editable-list.tsx';
export type { EditableListProps, EditableRow } from './editable-list/props.ts';
export { KeyboardToolbar, type KeyboardToolbarProps } from './keyboard-toolbar/keyboard-toolbar.tsx';
export { SkipLink, type SkipLinkProps } from './skip-link/skip-link.tsx';
export { PasswordField, type PasswordFieldProps } from './password/password-field.tsx';
export { SearchField, type SearchFieldProps } from './search/search-field.tsx';
export { usePersistedValue, type PersistedValueOptions } from './storage/use-persisted-value.ts';
export { TextArea, type TextAreaProps } from './text-area/text-area.tsx';
export { ErrorSummary, type ErrorSummaryProps } from './error-summary/error-summary.tsx';
export type { WithRef } from './field/with-ref.ts';
