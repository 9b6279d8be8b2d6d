'use client';

import { PhoneField as PlainPhoneField } from '@fieldwright/react/phone';
import { bindField } from './binding/bind-field.tsx';

/** `PhoneField`, bound by `name`. */
export const PhoneField = /* @__PURE__ */ bindField(PlainPhoneField);
