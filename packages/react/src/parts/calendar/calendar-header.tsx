import type { ReactNode } from 'react';
import { useLabel } from '../../core/provider/field-provider.tsx';
import type { CalendarLocale } from './calendar-locale.ts';
import { addMonths, countTo, monthOf, type DayBounds } from './days.ts';

interface Props {
  /** The months on show. */
  months: string[];
  bounds: DayBounds;
  locale: CalendarLocale;
  /** Asks for the calendar to move by a number of months. */
  onMove(count: number): void;
}

/** The buttons and lists that choose a calendar's month. */
export function CalendarHeader({ months, bounds, locale, onMove }: Props): ReactNode {
  const label = useLabel();
  const [first = '', second] = months;
  const [min, max] = [monthOf(bounds.min), monthOf(bounds.max)];
  const [year, firstYear, lastYear] = [first, min, max].map((month) => parseInt(month)) as [number, number, number];
  const monthIndex = Number(first.slice(5)) - 1;

  // A button that is `disabled` would lose focus.
  const arrow = (count: number, name: string, atBound: boolean) => (
    <button
      type="button"
      className="fw-calendar-arrow"
      aria-label={name}
      aria-disabled={atBound || undefined}
      onClick={() => atBound || onMove(count)}
    />
  );

  // With `form=""` a list belongs to no form, so it is not reset, and Enter in it submits nothing.
  const list = (name: string, value: number, monthsPerStep: number, options: ReactNode) => (
    <select
      key={monthsPerStep}
      form=""
      className="fw-calendar-select"
      aria-label={name}
      value={value}
      onChange={(event) => {
        // The form's own `onChange` would take this for an edit.
        event.stopPropagation();
        onMove((Number(event.target.value) - value) * monthsPerStep);
      }}
    >
      {options}
    </select>
  );

  const monthOptions = countTo(12).map((index) => {
    const month = monthOf(addMonths(first, index - monthIndex));
    return (
      <option key={index} value={index} disabled={month < min || month > max}>
        {locale.month(month)}
      </option>
    );
  });
  const yearOptions = countTo(lastYear - firstYear + 1).map((index) => (
    <option key={index} value={firstYear + index}>
      {locale.number(firstYear + index)}
    </option>
  ));
  const lists = [
    list(label('month', 'Month'), monthIndex, 1, monthOptions),
    list(label('year', 'Year'), year, 12, yearOptions),
  ];

  return (
    <div className="fw-calendar-header">
      {arrow(-1, label('previousMonth', 'Previous month'), first <= min)}
      <div className="fw-calendar-title">{locale.yearFirst ? lists.reverse() : lists}</div>
      {second && <div className="fw-calendar-title">{locale.monthAndYear(second)}</div>}
      {arrow(1, label('nextMonth', 'Next month'), (second ?? first) >= max)}
    </div>
  );
}
