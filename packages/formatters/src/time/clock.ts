import { pad } from '../parts/intl.ts';

/** A time of day. The hour runs from 0 to 23. */
export interface ClockTime {
  hour: number;
  minute: number;
  second: number;
}

export const toIso = ({ hour, minute, second }: ClockTime, seconds: boolean): string =>
  `${pad(hour)}:${pad(minute)}${seconds ? `:${pad(second)}` : ''}`;

/** The parts of `HH:mm` or `HH:mm:ss`, if there is such a time. */
export function fromIso(value: unknown): ClockTime | undefined {
  const found = typeof value === 'string' && /^([01]?\d|2[0-3]):([0-5]\d)(?::([0-5]\d)(?:\.0+)?)?$/.exec(value);
  return found ? { hour: Number(found[1]), minute: Number(found[2]), second: Number(found[3] ?? 0) } : undefined;
}
