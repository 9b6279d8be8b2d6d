import type { ClockTime } from './clock.ts';
import type { TimeWord } from './words.ts';

/**
 * The hour of the day that an hour on the dial is in a period, unless the two contradict each other.
 * `usually12`: the locale's own clock has 12 hours.
 */
export function hourIn(period: TimeWord, { hour, minute, second }: ClockTime, usually12: boolean): number | undefined {
  const { hours = [], loose, alone } = period;
  if (alone && !loose && (minute || second)) return undefined;
  // Where the 24-hour clock is usual, as in Japan, the afternoon may start at 0.
  const onDial = hour <= 12 && (hour > 0 || !usually12);
  const candidates = onDial ? [hour % 12, (hour % 12) + 12] : [hour];
  const inside = candidates.filter((one) => hours.includes(one));
  const fitting = inside.length || !loose ? inside : candidates.filter((one) => stretchesTo(one, hours));
  return fitting.length === 1 ? fitting[0] : undefined;
}

/** Whether people use the word of a period for an hour outside it, as they say "11 in the evening". */
function stretchesTo(hour: number, hours: number[]): boolean {
  const distance = Math.min(...hours.map((other) => Math.min((hour - other + 24) % 24, (other - hour + 24) % 24)));
  const covers = (from: number, to: number) => hours.some((other) => other >= from && other <= to);
  // Only a word for the middle of the day reaches across noon: "11 Uhr mittags".
  if (!covers(0, 9) && !covers(15, 23) && distance <= 2) return true;
  // The morning starts after midnight. "12 in the morning" is said of both ends of it.
  if (covers(7, 11) && !covers(15, 23)) return hour >= 1 && hour <= 11;
  // The small hours: "11 Uhr nachts", "6 de la madrugada".
  if (!covers(12, 23)) return distance <= 2;
  // The afternoon, the evening and the night never reach into the morning: "7 at night" is 19:00.
  return (hour < 6 || hour >= 12) && distance <= 3;
}
