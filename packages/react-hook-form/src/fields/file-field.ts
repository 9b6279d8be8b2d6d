import * as plain from '@fieldwright/react';
import type { ReactNode } from 'react';
import type { FieldValues } from 'react-hook-form';
import { bindField } from '../binding/bind-field.tsx';
import type { Bound } from '../binding/bound-props.ts';

/** `FileField`, bound by `name`. */
export const FileField = /* @__PURE__ */ bindField(plain.FileField) as <
  Values extends FieldValues = FieldValues,
  Multiple extends boolean = false,
>(
  props: Bound<plain.FileFieldProps<Multiple>, Values>,
) => ReactNode;
