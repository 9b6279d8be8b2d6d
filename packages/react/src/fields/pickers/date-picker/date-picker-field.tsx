import type { DateFormatOptions } from '@fieldwright/formatters';
import type { ForwardedRef } from 'react';
import { meaningOf, type AvailabilityProps } from '../../../parts/calendar/availability.ts';
import { Calendar } from '../../../parts/calendar/calendar.tsx';
import { dayBounds } from '../../../parts/calendar/days.ts';
import { useCalendarPopup } from '../../../parts/calendar/use-calendar-popup.tsx';
import { useDateFormat } from '../../date/use-date-format.ts';
import { useController } from '../../../core/controller/use-controller.ts';
import { withRef } from '../../../core/controller/with-ref.ts';
import { FormattedField, type FormattedFieldProps } from '../../../controls/text/formatted-field.tsx';
import { useInputParts } from '../../../controls/text/use-formatted-input.ts';
import { PickerTextAdapter } from './picker-text-adapter.ts';

/** Props of `DatePickerField`. */
export type DatePickerFieldProps = FormattedFieldProps<string | null, DateFormatOptions & AvailabilityProps>;

/** A date that is typed or picked from a calendar, held as `'2025-01-31'`. */
export const DatePickerField = /* @__PURE__ */ withRef(function DatePickerField(
  props: DatePickerFieldProps,
  ref: ForwardedRef<HTMLInputElement>,
) {
  const [format, rest] = useDateFormat(props);
  const popup = useCalendarPopup(props, rest.optionsIssue);
  const events = { ...popup.focusProps, onKeyDown: popup.onKeyDown };
  const options = { ...rest, ...events, format };
  const field = useController<string | null, PickerTextAdapter>(options, ref, PickerTextAdapter);
  const input = useInputParts(options, field, format.hints);

  function pick(day: string): void {
    popup.close();
    input.setText(format.format(day), 'pick');
    input.commit();
  }

  const day = popup.opener && meaningOf(format, input.text);
  const calendar =
    popup.opener &&
    popup.around(
      <Calendar
        format={format}
        bounds={dayBounds(props)}
        locale={props.locale}
        numberingSystem={props.numberingSystem}
        firstDay={day}
        selected={[day]}
        onPick={pick}
      />,
    );
  const button = popup.button(props.label == null ? undefined : input.labelProps.id);
  return <FormattedField input={input} props={props} kind="fw-date-picker" after={button} below={calendar} />;
});
