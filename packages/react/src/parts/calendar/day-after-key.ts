import { addDays, addMonths, columnOf } from './days.ts';

interface Layout {
  weekStart: number;
  rightToLeft: boolean;
}

/** The day that a key moves to in a calendar's grid, or `undefined` for a key that moves nothing. */
export function dayAfterKey(
  day: string,
  { key, shiftKey }: { key: string; shiftKey: boolean },
  { weekStart, rightToLeft }: Layout,
): string | undefined {
  const right = rightToLeft ? -1 : 1;
  const column = columnOf(day, weekStart);
  const days = { ArrowRight: right, ArrowLeft: -right, ArrowDown: 7, ArrowUp: -7, Home: -column, End: 6 - column }[key];
  if (days !== undefined) return addDays(day, days);
  const months = { PageDown: 1, PageUp: -1 }[key];
  return months === undefined ? undefined : addMonths(day, shiftKey ? months * 12 : months);
}
