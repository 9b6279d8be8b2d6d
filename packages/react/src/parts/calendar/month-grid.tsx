import type { HTMLAttributes, ReactNode } from 'react';
import type { CalendarLocale } from './calendar-locale.ts';
import { addDays, countTo, weeksOf } from './days.ts';

const A_SUNDAY = '2025-01-05';

interface Props extends HTMLAttributes<HTMLTableElement> {
  month: string;
  locale: CalendarLocale;
  /** The states and the events of one day's cell. */
  propsOf(day: string): HTMLAttributes<HTMLElement>;
}

/** The days of one month, under the names of the weekdays. */
export function MonthGrid({ month, locale, propsOf, ...attributes }: Props): ReactNode {
  const weekdays = countTo(7).map((column) => addDays(A_SUNDAY, locale.weekStart + column));
  return (
    <table role="grid" className="fw-month" aria-label={locale.monthAndYear(month)} {...attributes}>
      <thead>
        <tr>
          {weekdays.map((day) => (
            <th key={day} scope="col" abbr={locale.weekday(day)}>
              {locale.shortWeekday(day)}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {weeksOf(month, locale.weekStart).map((week, row) => (
          <tr key={row}>
            {week.map((day, column) => (
              // Every cell stays, and stays focusable, when the month changes. Otherwise focus would drop to the page,
              // which counts as leaving the field.
              <td key={column} tabIndex={-1} {...(day && { className: 'fw-day', 'data-date': day, ...propsOf(day) })}>
                {day && locale.number(Number(day.slice(8)))}
              </td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}
