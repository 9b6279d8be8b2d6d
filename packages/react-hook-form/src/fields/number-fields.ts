import type { ValueAs } from '@fieldwright/formatters';
import * as plain from '@fieldwright/react';
import type { ReactNode } from 'react';
import type { FieldValues } from 'react-hook-form';
import { bindField } from '../binding/bind-field.tsx';
import type { Bound } from '../binding/bound-props.ts';

/** `NumberField`, bound by `name`. */
export const NumberField = /* @__PURE__ */ bindField(plain.NumberField) as <
  Values extends FieldValues = FieldValues,
  V extends ValueAs = 'number',
>(
  props: Bound<plain.NumberFieldProps<V>, Values>,
) => ReactNode;

/** `CurrencyField`, bound by `name`. */
export const CurrencyField = /* @__PURE__ */ bindField(plain.CurrencyField) as <
  Values extends FieldValues = FieldValues,
  V extends ValueAs = 'number',
>(
  props: Bound<plain.CurrencyFieldProps<V>, Values>,
) => ReactNode;

/** `PercentField`, bound by `name`. */
export const PercentField = /* @__PURE__ */ bindField(plain.PercentField) as <
  Values extends FieldValues = FieldValues,
  V extends ValueAs = 'number',
>(
  props: Bound<plain.PercentFieldProps<V>, Values>,
) => ReactNode;

/** `UnitField`, bound by `name`. */
export const UnitField = /* @__PURE__ */ bindField(plain.UnitField) as <
  Values extends FieldValues = FieldValues,
  V extends ValueAs = 'number',
>(
  props: Bound<plain.UnitFieldProps<V>, Values>,
) => ReactNode;
