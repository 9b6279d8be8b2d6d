import type { EditingOptions } from '@fieldwright/input/internal';
import type { InputHTMLAttributes, ReactNode } from 'react';
import type { BoxProps, FieldProps, WithAttributes } from '../../core/controller/props.ts';
import { Box } from '../../core/frame/box.tsx';
import { ClearButton } from '../../core/frame/clear-button.tsx';
import { classes, Frame } from '../../core/frame/frame.tsx';
import type { FormattedInput } from './use-formatted-input.ts';

type InputAttributes = Omit<
  InputHTMLAttributes<HTMLInputElement>,
  'pattern' | 'min' | 'max' | 'step' | 'maxLength' | 'minLength' | 'type'
>;

/** The props of a field that edits a `T` as text, with `Own` for its format's options and whatever else it adds. */
export type FormattedFieldProps<T, Own = unknown> = WithAttributes<
  FieldProps<T> & BoxProps & EditingOptions & Own,
  InputAttributes
>;

interface Props {
  /** From `useFormattedInput`. */
  input: FormattedInput<unknown>;
  /** The field's props, for its frame. */
  props: Omit<FieldProps<never>, 'value' | 'defaultValue' | 'onChange' | 'onCommit' | 'rules'> & BoxProps;
  /** The class of this kind of field, beside `fw-field`. */
  kind?: string;
  /** The field's own parts: in the box before the text, drawn behind the text, and in the box after it. */
  before?: ReactNode;
  behind?: ReactNode;
  after?: ReactNode;
  /** Shown under the box. */
  below?: ReactNode;
}

/** The markup of every field that edits text. */
export function FormattedField({ input, props, kind, before, behind, after, below }: Props): ReactNode {
  const control = <input {...input.inputProps} className={classes('fw-control', props.controlClassName)} />;
  const clearable = props.clearable && input.text && !props.disabled && !props.readOnly;

  function clear(): void {
    input.focus();
    input.setText('', 'clear');
  }

  return (
    <Frame field={input} props={props} kind={kind} below={below}>
      <Box field={input} props={props} before={before} after={after}>
        {behind === undefined ? (
          control
        ) : (
          <span className="fw-layers">
            {behind}
            {control}
          </span>
        )}
        {clearable ? <ClearButton controls={input.inputProps.id} onClick={clear} /> : null}
      </Box>
      {input.hiddenInputProps && <input {...input.hiddenInputProps} />}
    </Frame>
  );
}
