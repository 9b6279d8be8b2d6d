import * as plain from '@fieldwright/react';
import { bindField } from '../binding/bind-field.tsx';

/** `DateField`, bound by `name`. */
export const DateField = /* @__PURE__ */ bindField(plain.DateField);

/** `DatePickerField`, bound by `name`. */
export const DatePickerField = /* @__PURE__ */ bindField(plain.DatePickerField);

/** `DateRangeField`, bound by `name`. */
export const DateRangeField = /* @__PURE__ */ bindField(plain.DateRangeField);

/** `DateTimeField`, bound by `name`. */
export const DateTimeField = /* @__PURE__ */ bindField(plain.DateTimeField);

/** `TimeField`, bound by `name`. */
export const TimeField = /* @__PURE__ */ bindField(plain.TimeField);

/** `PatternField`, bound by `name`. */
export const PatternField = /* @__PURE__ */ bindField(plain.PatternField);

/** `ColorField`, bound by `name`. */
export const ColorField = /* @__PURE__ */ bindField(plain.ColorField);

/** `IbanField`, bound by `name`. */
export const IbanField = /* @__PURE__ */ bindField(plain.IbanField);

/** `CardNumberField`, bound by `name`. It is never stored in a saved form. */
export const CardNumberField = /* @__PURE__ */ bindField(plain.CardNumberField, { secret: true });

/** `CardExpiryField`, bound by `name`. It is never stored in a saved form. */
export const CardExpiryField = /* @__PURE__ */ bindField(plain.CardExpiryField, { secret: true });

/** `CardCvcField`, bound by `name`. It is never stored in a saved form. */
export const CardCvcField = /* @__PURE__ */ bindField(plain.CardCvcField, { secret: true });

/** `OtpField`, bound by `name`. It is never stored in a saved form. */
export const OtpField = /* @__PURE__ */ bindField(plain.OtpField, { secret: true });
