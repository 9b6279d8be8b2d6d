import * as plain from '@fieldwright/react';
import type { ReactNode } from 'react';
import type { FieldValues } from 'react-hook-form';
import { bindField } from '../binding/bind-field.tsx';
import type { Bound } from '../binding/bound-props.ts';

/** `TextField`, bound by `name`. */
export const TextField = /* @__PURE__ */ bindField(plain.TextField) as <
  Values extends FieldValues = FieldValues,
  Nullable extends boolean = false,
>(
  props: Bound<plain.TextFieldProps<Nullable>, Values>,
) => ReactNode;

/** `TextArea`, bound by `name`. */
export const TextArea = /* @__PURE__ */ bindField(plain.TextArea) as <
  Values extends FieldValues = FieldValues,
  Nullable extends boolean = false,
>(
  props: Bound<plain.TextAreaProps<Nullable>, Values, HTMLTextAreaElement>,
) => ReactNode;

/** `SearchField`, bound by `name`. */
export const SearchField = /* @__PURE__ */ bindField(plain.SearchField) as <
  Values extends FieldValues = FieldValues,
  Nullable extends boolean = false,
>(
  props: Bound<plain.SearchFieldProps<Nullable>, Values>,
) => ReactNode;

/** `PasswordField`, bound by `name`. It is never stored in a saved form. */
export const PasswordField = /* @__PURE__ */ bindField(plain.PasswordField, { secret: true }) as <
  Values extends FieldValues = FieldValues,
  Nullable extends boolean = false,
>(
  props: Bound<plain.PasswordFieldProps<Nullable>, Values>,
) => ReactNode;

/** `DataField`, bound by `name`. */
export const DataField = /* @__PURE__ */ bindField(plain.DataField) as <
  Values extends FieldValues = FieldValues,
  T = unknown,
>(
  props: Bound<plain.DataFieldProps<T>, Values>,
) => ReactNode;
