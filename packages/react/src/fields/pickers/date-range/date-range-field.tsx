import type { DateFormatOptions, Issue } from '@fieldwright/formatters';
import { issue, translate } from '@fieldwright/formatters/internal';
import { useMemo, type ForwardedRef } from 'react';
import { meaningOf, type AvailabilityProps } from '../../../parts/calendar/availability.ts';
import { dayBounds } from '../../../parts/calendar/days.ts';
import { useCalendarPopup } from '../../../parts/calendar/use-calendar-popup.tsx';
import { useDateFormat } from '../../date/use-date-format.ts';
import { withRef } from '../../../core/controller/with-ref.ts';
import { PairField } from '../../../controls/pair/pair-field.tsx';
import { both, type Two } from '../../../controls/pair/pair-format.ts';
import { usePair, type PairFieldProps } from '../../../controls/pair/use-pair.ts';
import { useLabel, useSettings } from '../../../core/provider/field-provider.tsx';
import { RangeCalendar, type DateRangePreset } from './range-calendar.tsx';
import { rangeFormat, type DateRange } from './range-format.ts';

interface Own extends DateFormatOptions, AvailabilityProps {
  /** Ranges that the calendar offers as buttons. Each is checked as a typed range is. */
  presets?: readonly DateRangePreset[];
}

/** Props of `DateRangeField`. */
export type DateRangeFieldProps = PairFieldProps<DateRange, Own>;

/** A first and a last day, typed into two inputs or picked from a calendar, held as `{ start, end }`. */
export const DateRangeField = /* @__PURE__ */ withRef(function DateRangeField(
  { presets, ...props }: DateRangeFieldProps,
  ref: ForwardedRef<HTMLFieldSetElement>,
) {
  const label = useLabel();
  const { messages, locale } = useSettings();
  const [startLabel, endLabel] = [label('startDate', 'Start date'), label('endDate', 'End date')];
  const [dates, rest] = useDateFormat(props);
  const { isUnavailable } = props;
  const format = useMemo(() => {
    /** "End date: There is no such date". The issue keeps its code, and `custom` says that it is translated already. */
    function locate(found: Issue, index: number) {
      const params = { part: index ? endLabel : startLabel, message: translate(found, messages, locale) };
      const message = translate(issue('label.partError', '{part}: {message}', params), messages, locale);
      return { ...found, message, custom: true };
    }
    return rangeFormat(dates, isUnavailable, locate);
  }, [dates, isUnavailable, startLabel, endLabel, messages, locale]);
  const field = usePair(format, rest, ref);
  const popup = useCalendarPopup(props, rest.optionsIssue);

  function pick(days: Two<string | null | undefined>, isWhole: boolean): void {
    if (isWhole) popup.close();
    const parts = both((index) => (days[index] === undefined ? undefined : dates.format(days[index])));
    field.control.fill({ parts }, 'pick');
    if (isWhole) field.commit();
  }

  const calendar =
    popup.opener &&
    popup.around(
      <RangeCalendar
        format={dates}
        bounds={dayBounds(props)}
        locale={props.locale}
        numberingSystem={props.numberingSystem}
        days={both((index) => meaningOf(dates, field.control.texts[index]))}
        fromEnd={popup.opener === field.input(1)}
        presets={presets}
        onPick={pick}
      />,
    );
  return (
    <PairField
      field={field}
      props={props}
      popup={popup}
      kind="fw-date-range"
      inputLabels={[startLabel, endLabel]}
      nameEndings={['.start', '.end']}
      between={<span aria-hidden="true">–</span>}
      below={calendar}
    />
  );
});
