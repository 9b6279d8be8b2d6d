import type { ReactNode } from 'react';
import type { FocusProps } from '../../../core/controller/whole-field-focus.ts';
import { useSteady } from '../../../core/controller/use-steady.ts';
import { useLabel } from '../../../core/provider/field-provider.tsx';
import { choiceOf } from './date-time-format.ts';
import { nameOffset, type TimeZone } from './time-zone.ts';

interface Props extends FocusProps {
  id: string;
  zone: TimeZone;
  /** The date and time that the inputs name, if they name both. */
  wall?: number;
  choice?: string;
  locked?: boolean;
  onChoose(choice: string): void;
}

/** Names the field's time zone. For a time that happens twice, it offers both. */
export function ZoneLine({ id, zone, wall: given, choice, locked, onChoose, ...focusProps }: Props): ReactNode {
  const label = useLabel();
  // Buttons that came or went during a press would move what is under the pointer.
  const wall = useSteady(given);
  const offsets = wall === undefined ? [] : zone.offsetsOf(wall);
  const isPlain = offsets.length === 1 && zone.name !== 'UTC';
  const buttons = offsets.map((minutes, index) => {
    const own = choiceOf(wall!, minutes);
    // The marks keep the sign and the digits in order in a right-to-left sentence.
    const offset = `\u2066${nameOffset(minutes)}\u2069`;
    return (
      <button
        key={index}
        type="button"
        className="fw-calendar-choice"
        aria-pressed={own === choice}
        disabled={locked}
        // Safari gives a button no focus, so a press on it would count as leaving the field.
        onMouseDown={(event) => (event.preventDefault(), event.currentTarget.focus())}
        onClick={() => onChoose(own)}
      >
        {index
          ? label('laterTime', 'After the clocks go back ({offset})', { offset })
          : label('earlierTime', 'Before the clocks go back ({offset})', { offset })}
      </button>
    );
  });
  return (
    <div className="fw-zone">
      <bdi id={id}>{isPlain ? `${zone.name} (${nameOffset(offsets[0]!)})` : zone.name}</bdi>
      {offsets.length > 1 && (
        <div
          role="group"
          className="fw-offsets"
          aria-label={label('whichTime', 'This time happens twice')}
          {...focusProps}
        >
          {buttons}
        </div>
      )}
    </div>
  );
}
