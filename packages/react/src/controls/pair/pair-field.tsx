import type { ReactNode } from 'react';
import { onlyFirstText } from '../text/before-hydration.ts';
import type { CalendarPopup } from '../../parts/calendar/use-calendar-popup.tsx';
import type { ControlProps } from '../../core/controller/use-controller.ts';
import { Box } from '../../core/frame/box.tsx';
import { ClearButton } from '../../core/frame/clear-button.tsx';
import { classes, Frame } from '../../core/frame/frame.tsx';
import { useLabel } from '../../core/provider/field-provider.tsx';
import { both, type Two } from './pair-format.ts';
import type { Pair, PairFieldProps } from './use-pair.ts';

interface Props<T> {
  field: Pair<T>;
  props: PairFieldProps<T>;
  popup: CalendarPopup;
  /** The class of this kind of field, beside `fw-field`. */
  kind: string;
  /** What a screen reader calls each input. */
  inputLabels: Two<string>;
  /** What follows the field's `name` in each entry of a native form. */
  nameEndings: string[];
  /** Drawn between the inputs. */
  between?: ReactNode;
  below: ReactNode;
}

/** The markup of a field with two inputs and a calendar. */
export function PairField<T>({ field, props, popup, kind, inputLabels, nameEndings, ...parts }: Props<T>): ReactNode {
  const label = useLabel();
  const { control, view, format } = field;
  const { name, disabled, form } = props;
  const {
    readOnly,
    autoFocus,
    autoComplete,
    tabIndex,
    onKeyDown,
    'aria-required': required,
    ...group
  } = field.attributes as ControlProps &
    Pick<PairFieldProps<T>, 'readOnly' | 'autoFocus' | 'autoComplete' | 'tabIndex' | 'onKeyDown'>;
  const labelId = props.label == null ? undefined : field.labelProps.id;
  const firstId = `${field.labelProps.id}i`;

  const [first, second] = both((index) => {
    const { hints } = format.formats[index];
    return (
      <input
        {...hints}
        {...(view.beforeHydration && name && onlyFirstText(control.texts[index], label))}
        id={index ? undefined : firstId}
        className="fw-control"
        data-at-fault={view.markup.faultAt === index ? '' : undefined}
        aria-label={inputLabels[index]}
        aria-describedby={group['aria-describedby']}
        aria-invalid={group['aria-invalid']}
        aria-required={required}
        // eslint-disable-next-line jsx-a11y/no-autofocus -- The app has asked for it.
        autoFocus={autoFocus && !index}
        autoComplete={autoComplete ?? hints?.autoComplete}
        tabIndex={tabIndex}
        form={form}
        disabled={disabled}
        readOnly={readOnly}
        defaultValue={control.defaultTexts[index]}
        onKeyDown={popup.onKeyDown}
      />
    );
  });

  function clear(): void {
    field.input(0)?.focus();
    control.fill({ parts: ['', ''] }, 'clear');
  }

  const framed = { ...field, labelProps: { ...field.labelProps, htmlFor: firstId } };
  return (
    <Frame field={framed} props={props} kind={kind} below={parts.below}>
      <Box field={field} props={props} after={popup.button(labelId)}>
        <fieldset
          aria-labelledby={props['aria-label'] ? undefined : labelId}
          // A fieldset submits nothing. The name lets an error summary find a field whose entries have other names.
          name={nameEndings.includes('') ? undefined : name}
          {...group}
          {...popup.focusProps}
          className={classes('fw-pair', props.controlClassName)}
        >
          {first}
          {parts.between}
          {second}
        </fieldset>
        {props.clearable && view.text && !disabled && !readOnly ? (
          <ClearButton controls={group.id} onClick={clear} />
        ) : null}
      </Box>
      {name &&
        nameEndings.map((ending, index) => (
          <input
            key={ending}
            ref={control.hiddenRefs[index]}
            type="hidden"
            name={name + ending}
            value={control.plainTexts[index] ?? ''}
            disabled={disabled}
            form={form}
            autoComplete="off"
          />
        ))}
    </Frame>
  );
}
