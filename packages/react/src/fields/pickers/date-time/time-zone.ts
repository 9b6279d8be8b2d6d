import { checkOption } from '@fieldwright/formatters/internal';
import { DAY } from '../../../parts/calendar/days.ts';
import { MINUTE, writeOffset, type Timestamp } from './timestamp.ts';

/** The clocks of one time zone. All that it knows comes from `Intl`. */
export interface TimeZone {
  /** `America/New York`. `Intl` has names in other languages, but they differ between a server and a browser. */
  name: string;
  /** The offsets at which the clocks show a time, the earlier instant first: none if they skip it, two if they repeat it. */
  offsetsOf(wall: number): number[];
  /** The same instant on this zone's clocks. A timestamp without an offset is on them already. */
  show(timestamp: Timestamp): Timestamp;
}

function offsetWriter(timeZone: string): Intl.DateTimeFormat | undefined {
  try {
    return new Intl.DateTimeFormat('en-US', { timeZone, timeZoneName: 'longOffset' });
  } catch {
    return undefined;
  }
}

export function timeZoneOf(id: string): TimeZone {
  const intl = offsetWriter(id);
  checkOption(intl, 'timeZone', `be a time zone such as America/New_York, not "${id}"`);

  /** Before standard time, offsets had seconds. ISO has no place for them, so they are rounded to a minute. */
  function offsetAt(instant: number): number {
    const [, sign, hours = 0, minutes = 0, seconds = 0] =
      /GMT([+−-])(\d+):(\d+)(?::(\d+))?/.exec(intl!.format(instant)) ?? [];
    const ahead = Math.round(Number(hours) * 60 + Number(minutes) + Number(seconds) / 60);
    return sign === '+' ? ahead : 0 - ahead;
  }

  return {
    name: id.replaceAll('_', ' '),
    offsetsOf(wall) {
      const nearby = new Set([wall - DAY, wall, wall + DAY].map(offsetAt));
      return [...nearby].filter((offset) => offsetAt(wall - offset * MINUTE) === offset).sort((a, b) => b - a);
    },
    show(timestamp) {
      if (timestamp.offset === undefined) return timestamp;
      const instant = timestamp.wall - timestamp.offset * MINUTE;
      const offset = offsetAt(instant);
      return { ...timestamp, wall: instant + offset * MINUTE, offset };
    },
  };
}

/** `UTC−05:00`. */
export const nameOffset = (offset: number): string => `UTC${writeOffset(offset).replace('-', '−')}`;
