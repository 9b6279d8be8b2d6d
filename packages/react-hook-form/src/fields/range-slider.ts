import * as plain from '@fieldwright/react';
import { bindField } from '../binding/bind-field.tsx';

/** `RangeSlider`, bound by `name`. */
export const RangeSlider = /* @__PURE__ */ bindField(plain.RangeSlider);
