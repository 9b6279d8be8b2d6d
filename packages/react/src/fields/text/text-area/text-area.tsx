import { checkCount } from '@fieldwright/formatters/internal';
import type { EditingOptions } from '@fieldwright/input/internal';
import { maxLength as atMost } from '@fieldwright/validators';
import { useId, useMemo, type CSSProperties, type ForwardedRef, type TextareaHTMLAttributes } from 'react';
import type { BoxProps, FieldProps, WithAttributes } from '../../../core/controller/props.ts';
import { withRef } from '../../../core/controller/with-ref.ts';
import { useFormattedInput, type UseFormattedInputOptions } from '../../../controls/text/use-formatted-input.ts';
import { Box } from '../../../core/frame/box.tsx';
import { classes, Frame } from '../../../core/frame/frame.tsx';
import type { TextValue } from '../use-text-input.ts';
import { CharacterCount } from './character-count.tsx';
import { linesFormat } from './lines-format.ts';
import { fromProps } from '../../../core/provider/bad-props.ts';

/** Props of `TextArea`. */
export type TextAreaProps<Nullable extends boolean = false> = WithAttributes<
  FieldProps<TextValue<Nullable>> &
    Omit<BoxProps, 'clearable'> &
    Pick<EditingOptions, 'commit'> & {
      /** Gives `null` in place of `''` when the field is empty. */
      nullable?: Nullable;
      /**
       * Shows how many characters are left. Longer text can be typed or pasted, and is an error until it is shortened.
       */
      maxLength?: number;
      /** The initial height, in lines. Default: 3. */
      rows?: number;
      /** The maximum height, in lines. Longer text scrolls. Default: no limit. */
      maxRows?: number;
    },
  Omit<TextareaHTMLAttributes<HTMLTextAreaElement>, 'minLength'>
>;

/** Text of several lines, in a box that grows with it. */
export const TextArea = /* @__PURE__ */ withRef(function TextArea<Nullable extends boolean = false>(
  { nullable, maxLength: givenLength, rows = 3, maxRows: givenRows, ...props }: TextAreaProps<Nullable>,
  ref: ForwardedRef<HTMLTextAreaElement>,
) {
  const [{ maxLength, maxRows }, optionsIssue] = fromProps<{ maxLength?: number; maxRows?: number }>(
    () => {
      checkCount(givenLength, 'maxLength', 0);
      checkCount(givenRows, 'maxRows', 1);
      return { maxLength: givenLength, maxRows: givenRows };
    },
    () => ({}),
  );
  const countId = useId();
  const counted = maxLength !== undefined;
  const limit = useMemo(() => (maxLength === undefined ? undefined : atMost(maxLength)), [maxLength]);
  const options = {
    ...props,
    optionsIssue,
    format: linesFormat,
    textIsValue: true,
    emptyValue: nullable ? null : '',
    rules: limit ? [props.rules ?? [], limit].flat() : props.rules,
    'aria-describedby': classes(props['aria-describedby'], counted ? countId : ''),
  };
  const input = useFormattedInput(options as UseFormattedInputOptions<string>, ref);
  const style = maxRows ? ({ '--_max-rows': maxRows } as CSSProperties) : undefined;

  return (
    <Frame
      field={input}
      props={props}
      kind="fw-text fw-text-area"
      below={counted && <CharacterCount id={countId} text={input.text} most={maxLength} />}
    >
      <Box field={input} props={props}>
        <span className="fw-layers" data-text={input.text} style={style}>
          <textarea
            {...input.inputProps}
            name={props.name}
            rows={Math.min(rows, maxRows ?? rows)}
            className={classes('fw-control', props.controlClassName)}
          />
        </span>
      </Box>
    </Frame>
  );
});
