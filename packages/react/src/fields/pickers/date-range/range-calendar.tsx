import { useState, useSyncExternalStore, type ReactNode } from 'react';
import { Calendar, type CalendarProps } from '../../../parts/calendar/calendar.tsx';
import { wholeText } from '../../../core/frame/whole-text.tsx';
import type { Two } from '../../../controls/pair/pair-format.ts';
import { useLabel } from '../../../core/provider/field-provider.tsx';
import type { DateRange } from './range-format.ts';

/** A range that one press chooses. */
export interface DateRangePreset {
  /** The text of its button. */
  label: ReactNode;
  /** The range, or a function that gives it when the button is pressed, as "Last 7 days" needs. */
  value: DateRange | (() => DateRange);
}

interface Props extends Pick<CalendarProps, 'format' | 'bounds' | 'locale' | 'numberingSystem'> {
  /** The day that each input names. */
  days: Two<string | undefined>;
  /** The calendar was opened from the input of the end. */
  fromEnd: boolean;
  presets?: readonly DateRangePreset[];
  /** Asks for days to be written. `undefined` leaves an input alone, and `null` empties it. */
  onPick(days: Two<string | null | undefined>, isWhole: boolean): void;
}

const ROOM_FOR_TWO_MONTHS = '(min-width: 40rem)';

function onResize(listener: () => void): () => void {
  addEventListener('resize', listener);
  return () => removeEventListener('resize', listener);
}

// A test's DOM may have no `matchMedia`.
const countMonths = () => (globalThis.matchMedia?.(ROOM_FOR_TWO_MONTHS).matches ? 2 : 1);

/** A calendar in which one pick is the start and the next the end, with the app's presets. */
export function RangeCalendar({ days, fromEnd, presets, onPick, ...props }: Props): ReactNode {
  const label = useLabel();
  const monthCount = useSyncExternalStore(onResize, countMonths);
  const [start, end] = days;
  const [hasPicked, setHasPicked] = useState(false);
  const picksEnd = !!start && (!end || (fromEnd && !hasPicked));
  const lacksStart = !start && !!end;

  function pick(day: string): void {
    setHasPicked(true);
    if (picksEnd && day >= start) onPick([undefined, day], true);
    else if (lacksStart) onPick([day, undefined], true);
    // Ends are never swapped, so a day before the start begins the range again.
    else onPick([day, null], false);
  }

  function pickPreset({ value }: DateRangePreset): void {
    const range = typeof value === 'function' ? value() : value;
    onPick([range.start, range.end], true);
  }

  return (
    <>
      <Calendar
        {...props}
        monthCount={monthCount}
        firstDay={fromEnd ? (end ?? start) : (start ?? end)}
        selected={days}
        previewFrom={picksEnd ? { day: start, isStart: true } : lacksStart ? { day: end, isStart: false } : undefined}
        onPick={pick}
      />
      <div className="fw-calendar-prompt" aria-live="polite">
        {picksEnd ? label('chooseEnd', 'Choose the end date') : label('chooseStart', 'Choose the start date')}
      </div>
      {Array.isArray(presets) && presets.length ? (
        <div className="fw-presets">
          {presets.map((preset, index) => (
            <button key={index} type="button" className="fw-calendar-choice" onClick={() => pickPreset(preset)}>
              {wholeText(preset.label)}
            </button>
          ))}
        </div>
      ) : null}
    </>
  );
}
