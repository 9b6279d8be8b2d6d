import type { Format } from '@fieldwright/formatters';
import { useMemo, useRef, useState, type KeyboardEvent, type PointerEvent, type ReactNode } from 'react';
import { useCommitEffect } from '../../core/controller/use-commit-effect.ts';
import { useSettings, useTranslate } from '../../core/provider/field-provider.tsx';
import { CalendarHeader } from './calendar-header.tsx';
import { calendarLocale } from './calendar-locale.ts';
import { dayAfterKey } from './day-after-key.ts';
import { addMonths, clampDay, countTo, localToday, monthOf, type DayBounds } from './days.ts';
import { MonthGrid } from './month-grid.tsx';

export interface CalendarProps {
  /** The field's date format, which says why a day cannot be chosen. */
  format: Format<string>;
  bounds: DayBounds;
  locale?: string;
  numberingSystem?: string;
  /** Default: the device's day. */
  today?: string;
  /** The day that has focus at first. Default: today. */
  firstDay?: string;
  /** The chosen day, or the two ends of a range. */
  selected: (string | undefined)[];
  /** The end of a range that is known. The days from it to the pointer or the focus are previewed. */
  previewFrom?: { day: string; isStart: boolean };
  monthCount?: number;
  onPick(day: string): void;
}

interface Place {
  /** The day that Tab stops at. */
  day: string;
  firstMonth: string;
  /** The person has only turned to this month, and has not gone to the day. */
  isTurned?: boolean;
}

const flag = (on: unknown) => (on ? '' : undefined);
const isBetween = (day: string, start?: string, end?: string) => !!start && !!end && start <= day && day <= end;

/** A grid of days with the keys of the ARIA date picker pattern. It holds no value, and takes focus when it mounts. */
export function Calendar(props: CalendarProps): ReactNode {
  const {
    format,
    bounds,
    numberingSystem,
    today = localToday(),
    selected,
    previewFrom,
    monthCount = 1,
    onPick,
  } = props;
  const say = useTranslate();
  const settings = useSettings();
  const tag = props.locale ?? settings.locale;
  const locale = useMemo(() => calendarLocale(tag, numberingSystem), [tag, numberingSystem]);
  const [place, setPlace] = useState<Place>(() => {
    const day = props.firstDay ?? today;
    return { day, firstMonth: monthOf(selected[0] ?? day) };
  });
  const [hovered, setHovered] = useState<string>();
  const active = clampDay(place.day, bounds);
  const months = monthsAround(active, place.firstMonth, monthCount, bounds);

  const root = useRef<HTMLDivElement>(null);
  const focusIsDue = useRef(false);
  useCommitEffect(() => {
    if (focusIsDue.current) root.current!.querySelector<HTMLElement>('.fw-day[tabindex="0"]')!.focus();
    focusIsDue.current = false;
  });
  // This comes before the popup's own effect, which shows it. Until then the day is not where it will be.
  useCommitEffect(() => {
    queueMicrotask(() =>
      root.current?.querySelector<HTMLElement>('.fw-day[tabindex="0"]')!.focus({ preventScroll: true }),
    );
  }, []);

  function goTo(day: string): void {
    focusIsDue.current = true;
    setHovered(undefined);
    setPlace({ day, firstMonth: months[0]! });
  }

  function onKeyDown(event: KeyboardEvent): void {
    if (event.altKey || event.ctrlKey || event.metaKey) return;
    const rightToLeft = getComputedStyle(event.currentTarget).direction === 'rtl';
    const next = dayAfterKey(active, event, { weekStart: locale.weekStart, rightToLeft });
    if (next) goTo(next);
    else if (event.key !== 'Enter' && event.key !== ' ') return;
    // A key that is held down would pick both ends of a range, or pick as soon as it has opened the calendar.
    else if (!event.repeat) onPick(active);
    event.preventDefault();
  }

  function propsOf(day: string) {
    const result = format.parse(format.format(day));
    const reason = 'issue' in result && say(result.issue);
    const [start, end] = selected;
    const isEnd = selected.includes(day);
    const inRange = isBetween(day, start, end);
    const previewed = previewFrom && [previewFrom.day, hovered ?? (place.isTurned ? undefined : active)];
    if (!previewFrom?.isStart) previewed?.reverse();
    return {
      tabIndex: day === active ? 0 : -1,
      'aria-label': [locale.fullDate(day), reason].filter(Boolean).join('. '),
      'aria-selected': isEnd || inRange,
      'aria-disabled': !!reason || undefined,
      'aria-current': day === today ? ('date' as const) : undefined,
      title: reason || undefined,
      'data-selected': flag(isEnd),
      'data-in-range': flag(inRange),
      'data-preview': flag(previewed && isBetween(day, ...previewed)),
      onPointerMove: ({ pointerType }: PointerEvent) => previewFrom && pointerType !== 'touch' && setHovered(day),
      // A press or a screen reader can move focus too, and Enter must pick the day that has it.
      onFocus: () => setPlace({ day, firstMonth: months[0]! }),
      onClick: () => onPick(day),
    };
  }

  const move = (count: number) =>
    setPlace({ day: addMonths(active, count), firstMonth: monthOf(addMonths(months[0]!, count)), isTurned: true });

  return (
    <div ref={root} className="fw-calendar">
      <CalendarHeader months={months} bounds={bounds} locale={locale} onMove={move} />
      <div className="fw-visually-hidden" aria-live="polite">
        {months.map(locale.monthAndYear).join(', ')}
      </div>
      <div className="fw-months" onPointerLeave={() => setHovered(undefined)}>
        {months.map((month, index) => (
          <MonthGrid
            key={index}
            month={month}
            locale={locale}
            propsOf={propsOf}
            aria-multiselectable={selected.length > 1 || undefined}
            onKeyDown={onKeyDown}
          />
        ))}
      </div>
    </div>
  );
}

/** The months to show. They start at `wanted`, or as near to it as keeps a day among them. */
function monthsAround(day: string, wanted: string, count: number, bounds: DayBounds): string[] {
  const earliest = clampDay(addMonths(day, 1 - count), bounds);
  const first = clampDay(wanted, { min: monthOf(earliest), max: monthOf(day) });
  return [...new Set(countTo(count).map((index) => monthOf(addMonths(first, index))))];
}
