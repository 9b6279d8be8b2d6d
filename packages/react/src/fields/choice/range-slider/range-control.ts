import type { Issue } from '@fieldwright/formatters';
import { issue, tooLarge, tooSmall } from '@fieldwright/formatters/internal';
import { unusableValue } from '@fieldwright/input/internal';
import { boundsCrossed } from '../../../core/controller/bounds-crossed.ts';
import type { NativeControl } from '../../../controls/choice/choice-adapter.ts';

export type Range = [low: number, high: number];

export interface Track {
  min: number;
  max: number;
  toText(value: number): string;
}

/** An app may give `null`, or a value of another type. */
export const isRange = (value: unknown): value is Range =>
  Array.isArray(value) && value.length === 2 && value.every(Number.isFinite);

/** Where the thumbs stand. Those of an empty slider rest at the ends. */
export const endsOf = (value: unknown, { min, max }: Track): Range => (isRange(value) ? value : [min, max]);

export const entriesOf = (value: unknown): string[] => (isRange(value) ? value.map(String) : []);

/** Why the track cannot show a value. */
export function issueOf(value: unknown, { min, max, toText }: Track): Issue | undefined {
  if (min > max) return boundsCrossed(toText(min), toText(max));
  if (!isRange(value)) return value === null ? undefined : unusableValue();
  if (value.some((end) => end < min)) return tooSmall(min, toText(min));
  if (value.some((end) => end > max)) return tooLarge(max, toText(max));
  const [low, high] = value;
  if (low <= high) return undefined;
  return issue('thumbs-crossed', 'The minimum, {low}, is above the maximum, {high}. Move one of them', {
    low: toText(low),
    high: toText(high),
  });
}

const thumbsOf = (group: HTMLElement) => [...group.querySelectorAll('input')];

/** Whether a thumb has left the place of a value. An input rounds a value to its step and bounds, so a copy is asked. */
function hasMoved(thumb: HTMLInputElement, value: number): boolean {
  const copy = thumb.cloneNode() as HTMLInputElement;
  copy.value = String(value);
  return Number(copy.value) !== Number(thumb.value);
}

/** The range after one thumb has moved. It stops at the other, which is drawn at the end of the track if it is beyond. */
export function moveThumb([low, high]: Range, at: number, to: number, { min, max }: Track): Range {
  const moved: Range = at === 0 ? [to, high] : [low, to];
  if (moved[0] <= moved[1]) return moved;
  const stop = Math.min(Math.max(at === 0 ? high : low, min), max);
  return [stop, stop];
}

/** How a range is kept in two range inputs. */
export function rangeControl(track: Track): NativeControl<Range> {
  return {
    read(group, held) {
      const before = endsOf(held, track);
      // The end that was not moved keeps the app's value, even one between two steps.
      const [low, high] = thumbsOf(group).map((thumb, at) =>
        hasMoved(thumb, before[at]!) ? Number(thumb.value) : undefined,
      );
      if (low === undefined) return high === undefined ? held : moveThumb(before, 1, high, track);
      return high === undefined ? moveThumb(before, 0, low, track) : [low, high];
    },
    draw(group, value) {
      const ends = endsOf(value, track);
      thumbsOf(group).forEach((thumb, at) => (thumb.value = thumb.defaultValue = String(ends[at])));
    },
    plainText: (value) => entriesOf(value).join(),
    entries: entriesOf,
    fault(value) {
      const found = issueOf(value, track);
      return found && { issue: found, urgent: true };
    },
  };
}
