import * as plain from '@fieldwright/react';
import type { ReactNode } from 'react';
import type { FieldValues } from 'react-hook-form';
import { bindField } from '../binding/bind-field.tsx';
import type { Bound } from '../binding/bound-props.ts';

/** `SelectField`, bound by `name`. */
export const SelectField = /* @__PURE__ */ bindField(plain.SelectField) as <
  Values extends FieldValues = FieldValues,
  T = string,
>(
  props: Bound<plain.SelectFieldProps<T>, Values, HTMLSelectElement>,
) => ReactNode;

/** `ComboboxField`, bound by `name`. */
export const ComboboxField = /* @__PURE__ */ bindField(plain.ComboboxField) as <
  Values extends FieldValues = FieldValues,
  T = string,
>(
  props: Bound<plain.ComboboxFieldProps<T>, Values, HTMLInputElement>,
) => ReactNode;

/** `MultiSelectField`, bound by `name`. */
export const MultiSelectField = /* @__PURE__ */ bindField(plain.MultiSelectField) as <
  Values extends FieldValues = FieldValues,
  T = string,
>(
  props: Bound<plain.MultiSelectFieldProps<T>, Values, HTMLInputElement>,
) => ReactNode;

/** `TagsField`, bound by `name`. */
export const TagsField = /* @__PURE__ */ bindField(plain.TagsField) as <
  Values extends FieldValues = FieldValues,
  T = string,
>(
  props: Bound<plain.TagsFieldProps<T>, Values, HTMLInputElement>,
) => ReactNode;

/** `RadioGroup`, bound by `name`. */
export const RadioGroup = /* @__PURE__ */ bindField(plain.RadioGroup) as <
  Values extends FieldValues = FieldValues,
  T = string,
>(
  props: Bound<plain.RadioGroupProps<T>, Values, HTMLFieldSetElement>,
) => ReactNode;

/** `CheckboxGroup`, bound by `name`. */
export const CheckboxGroup = /* @__PURE__ */ bindField(plain.CheckboxGroup) as <
  Values extends FieldValues = FieldValues,
  T = string,
>(
  props: Bound<plain.CheckboxGroupProps<T>, Values, HTMLFieldSetElement>,
) => ReactNode;

/** `Checkbox`, bound by `name`. */
export const Checkbox = /* @__PURE__ */ bindField(plain.Checkbox);

/** `Switch`, bound by `name`. */
export const Switch = /* @__PURE__ */ bindField(plain.Switch);

/** `Slider`, bound by `name`. */
export const Slider = /* @__PURE__ */ bindField(plain.Slider);
