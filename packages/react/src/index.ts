'use client';

export type { ChangeDetails, InvalidText } from '@fieldwright/input';
export { fieldsOf, type Fields } from '@fieldwright/input/internal';
export { DataField, type DataFieldProps } from './fields/text/data/data-field.tsx';
export type { FieldProps, FieldStatus, FieldValidity } from './core/controller/props.ts';
export { useField, type Field, type UseFieldOptions } from './controls/value/use-field.ts';
export {
  useFormattedInput,
  type FormattedInput,
  type UseFormattedInputOptions,
} from './controls/text/use-formatted-input.ts';
export { CurrencyField, NumberField, PercentField, UnitField } from './fields/number/number-fields.tsx';
export type {
  CurrencyFieldProps,
  NumberFieldProps,
  PercentFieldProps,
  UnitFieldProps,
} from './fields/number/number-fields.tsx';
export { FieldProvider, type FieldProviderProps } from './core/provider/field-provider.tsx';
export { TextField, type TextFieldProps } from './fields/text/text-field.tsx';
export { DateField, type DateFieldProps } from './fields/date/date-field.tsx';
export { DatePickerField, type DatePickerFieldProps } from './fields/pickers/date-picker/date-picker-field.tsx';
export { DateRangeField, type DateRangeFieldProps } from './fields/pickers/date-range/date-range-field.tsx';
export type { DateRange } from './fields/pickers/date-range/range-format.ts';
export { DateTimeField, type DateTimeFieldProps } from './fields/pickers/date-time/date-time-field.tsx';
export { TimeField, type TimeFieldProps } from './fields/date/time-field.tsx';
export { Button, type ButtonProps } from './parts/button/button.tsx';
export { Fieldset, type FieldsetProps } from './form/fieldset/fieldset.tsx';
export { CardCvcField, CardExpiryField, CardNumberField } from './fields/payment/card-fields.tsx';
export type { CardCvcFieldProps, CardExpiryFieldProps, CardNumberFieldProps } from './fields/payment/card-fields.tsx';
export { ColorField, type ColorFieldProps } from './fields/text/color/color-field.tsx';
export { IbanField, type IbanFieldProps } from './fields/payment/iban-field.tsx';
export { OtpField, type OtpFieldProps } from './fields/text/otp/otp-field.tsx';
export { PatternField, type PatternFieldProps } from './fields/text/pattern/pattern-field.tsx';
export { Checkbox, Switch, type CheckboxProps, type SwitchProps } from './fields/choice/checkbox/checkbox.tsx';
export { CheckboxGroup, type CheckboxGroupProps } from './fields/choice/checkbox/checkbox-group.tsx';
export type { FieldOption } from './parts/options/options.ts';
export { RadioGroup, type RadioGroupProps } from './fields/choice/radio/radio-group.tsx';
export { SelectField, type SelectFieldProps } from './fields/choice/select/select-field.tsx';
export { ComboboxField, type ComboboxFieldProps } from './fields/pickers/combobox/combobox-field.tsx';
export { countryOptions } from './fields/pickers/combobox/country-options.ts';
export type { ComboboxOption } from './parts/listbox/props.ts';
export { MultiSelectField, type MultiSelectFieldProps } from './fields/pickers/multi-select/multi-select-field.tsx';
export { TagsField, type TagsFieldProps } from './fields/pickers/tags/tags-field.tsx';
export { Slider, type SliderProps } from './fields/choice/slider/slider.tsx';
export { RangeSlider, type RangeSliderProps } from './fields/choice/range-slider/range-slider.tsx';
export { FileField } from './fields/file/file-field.tsx';
export type { FileFieldProps } from './fields/file/props.ts';
export { EditableList } from './form/editable-list/editable-list.tsx';
export type { EditableListProps, EditableRow } from './form/editable-list/props.ts';
export { KeyboardToolbar, type KeyboardToolbarProps } from './page/keyboard-toolbar/keyboard-toolbar.tsx';
export { useAboveKeyboard } from './page/keyboard-toolbar/use-above-keyboard.ts';
export { SkipLink, type SkipLinkProps } from './page/skip-link/skip-link.tsx';
export { PasswordField, type PasswordFieldProps } from './fields/text/password/password-field.tsx';
export { SearchField, type SearchFieldProps } from './fields/text/search/search-field.tsx';
export { usePersistedValue, type PersistedValueOptions } from './form/storage/use-persisted-value.ts';
export { TextArea, type TextAreaProps } from './fields/text/text-area/text-area.tsx';
export { ErrorSummary, type ErrorSummaryProps } from './form/error-summary/error-summary.tsx';
export type { WithRef } from './core/controller/with-ref.ts';
