import type { FieldProps } from '@fieldwright/react';
import type { Mode } from 'react-hook-form';
import { errorsIn } from '../hook-form/errors.ts';
import type { FormStore } from '../store/form-store.ts';

/** What the form gives a field to draw. */
export interface FieldView {
  value: unknown;
  /** The message of an error that the field did not find itself. Empty if the error has none. */
  error?: string;
  disabled: boolean;
  validateOn?: FieldProps<unknown>['validateOn'];
}

const VALIDATE_ON: Record<Mode, FieldView['validateOn']> = {
  // react-hook-form's default, which cannot be told from no mode at all.
  onSubmit: undefined,
  onBlur: 'blur',
  onTouched: 'auto',
  onChange: 'change',
  all: 'change',
};

export function viewOf(store: FormStore, name: string, value: unknown): FieldView {
  const { mode = 'onSubmit', delayError } = store.form.options;
  const errors = [...errorsIn(store.form.errorAt(name), name)];
  const [, error] = errors.find((entry) => store.sourceOf(...entry) !== 'field') ?? [];
  const validateOn = store.ownOptions.mode === 'onSubmit' ? 'submit' : VALIDATE_ON[mode];
  return {
    value,
    error: error && (error.message ?? ''),
    disabled: store.disabled,
    // Under `delayError`, the field waits until react-hook-form has its error.
    validateOn: delayError && validateOn === 'change' ? 'auto' : validateOn,
  };
}
