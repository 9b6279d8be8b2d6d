import { useId, useMemo, type ForwardedRef } from 'react';
import { meaningOf, withAvailability, type AvailabilityProps } from '../../../parts/calendar/availability.ts';
import { Calendar } from '../../../parts/calendar/calendar.tsx';
import { dayAt } from '../../../parts/calendar/days.ts';
import { useCalendarPopup } from '../../../parts/calendar/use-calendar-popup.tsx';
import { withRef } from '../../../core/controller/with-ref.ts';
import { PairField } from '../../../controls/pair/pair-field.tsx';
import { both } from '../../../controls/pair/pair-format.ts';
import { usePair, type PairFieldProps } from '../../../controls/pair/use-pair.ts';
import { useLabel, useSettings } from '../../../core/provider/field-provider.tsx';
import { useShallow } from '../../../core/provider/use-shallow.ts';
import { dateTimeFormat, wallOf, type DateTimeFormat, type DateTimeOptions } from './date-time-format.ts';
import { ZoneLine } from './zone-line.tsx';
import { fromProps } from '../../../core/provider/bad-props.ts';

/** Props of `DateTimeField`. */
export type DateTimeFieldProps = PairFieldProps<string, DateTimeOptions & AvailabilityProps>;

/** Makes the field's format from the props that are its options, and gives the other props back. */
function useDateTimeFormat(props: DateTimeFieldProps) {
  const { min, max, timeZone, hour12, seconds, step, twoDigitYearStart, numberingSystem, isUnavailable, ...rest } =
    props;
  const settings = useSettings();
  const locale = props.locale ?? settings.locale;
  const options = useShallow({ locale, min, max, timeZone, hour12, seconds, step, twoDigitYearStart, numberingSystem });
  const [anyDay, badProps] = useMemo(
    () =>
      fromProps(
        () => dateTimeFormat(options),
        () => dateTimeFormat({ locale: 'en-US' }),
      ),
    [options],
  );
  const format = useMemo((): DateTimeFormat => {
    const [dates, times] = anyDay.formats;
    return { ...anyDay, formats: [withAvailability(dates, isUnavailable), times] };
  }, [anyDay, isUnavailable]);
  return [format, { ...rest, optionsIssue: badProps ?? format.optionsIssue }] as const;
}

/**
 * A date with a time, held as `'2025-01-31T09:30'`. With `timeZone` it is an instant, held as
 * `'2025-01-31T09:30:00-05:00'`.
 */
export const DateTimeField = /* @__PURE__ */ withRef(function DateTimeField(
  props: DateTimeFieldProps,
  ref: ForwardedRef<HTMLFieldSetElement>,
) {
  const label = useLabel();
  const zoneId = useId();
  const [format, rest] = useDateTimeFormat(props);
  const { formats, timeZone: zone } = format;
  const describedBy = [props['aria-describedby'], zone && zoneId].filter(Boolean).join(' ');
  const field = usePair(format, { ...rest, 'aria-describedby': describedBy }, ref);
  const popup = useCalendarPopup(props, rest.optionsIssue);
  const { control } = field;
  const { texts } = control;
  const [day, time] = both((index) => meaningOf(formats[index], texts[index]));

  function pick(picked: string): void {
    const text = formats[0].format(picked);
    const needsTime = !texts[1] && formats[0].parse(text).status === 'valid';
    popup.close(needsTime ? field.input(1) : undefined);
    control.fill({ parts: [text, undefined], choice: control.draft.choice }, 'pick');
    if (!needsTime) field.commit();
  }

  function choose(choice: string): void {
    control.fill({ parts: [undefined, undefined], choice }, 'pick');
    field.commit();
  }

  const calendar =
    popup.opener &&
    popup.around(
      <Calendar
        format={formats[0]}
        bounds={format.days}
        locale={props.locale}
        numberingSystem={props.numberingSystem}
        today={zone && dayAt(zone.show({ wall: Date.now(), fraction: '', offset: 0 }).wall)}
        firstDay={day}
        selected={[day]}
        onPick={pick}
      />,
    );
  const zoneLine = zone && (
    <ZoneLine
      id={zoneId}
      zone={zone}
      wall={day && time ? wallOf([day, time]) : undefined}
      choice={control.draft.choice}
      locked={props.disabled || props.readOnly}
      onChoose={choose}
      {...popup.focusProps}
    />
  );
  return (
    <PairField
      field={field}
      props={props}
      popup={popup}
      kind="fw-date-time"
      inputLabels={[label('date', 'Date'), label('time', 'Time')]}
      nameEndings={['']}
      below={
        <>
          {calendar}
          {zoneLine}
        </>
      }
    />
  );
});
