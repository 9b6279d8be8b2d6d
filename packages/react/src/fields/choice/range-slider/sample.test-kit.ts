import { press } from '@fieldwright/harness/person';
import type { Sample } from '../../../conformance/samples.test-kit.ts';

/** A thumb cannot leave the track. For a value beyond it, the input's default is what the screen says. */
function endOf({ min, max, defaultValue, valueAsNumber }: HTMLInputElement): number {
  const nearest = Math.max(Math.min(+defaultValue, +max), +min);
  return valueAsNumber === nearest ? +defaultValue : valueAsNumber;
}

function read(group: HTMLElement, { min = 0, max = 100 }): number[] {
  const thumbs = [...group.querySelectorAll('input')];
  const [low, high] = thumbs.map(endOf);
  // A thumb that is pushed past the other one stops there.
  const moved = thumbs.findIndex((thumb) => endOf(thumb) !== +thumb.defaultValue);
  const still = moved === 0 ? high : low;
  const stop = Math.min(Math.max(still, min), max);
  return moved >= 0 && low > high ? [stop, stop] : [low, high];
}

const keyOn = (at: number, key: string) => async (group: HTMLElement) => {
  group.querySelectorAll('input')[at].focus();
  await press(key);
};

export const rangeSample: Sample = {
  enter: () => press('End'),
  value: [100, 100],
  plain: '100,100',
  neverEmpty: true,
  ordered: true,
  read,
  offers: ([low, high], { min = 0, max = 100 }) => min <= low && low <= high && high <= max,
  others: [
    [0, 100],
    [20, 40],
  ],
  changes: [{ min: 20, max: 50 }, { max: 200 }, { min: 60, max: 50 }],
  edits: Object.fromEntries(
    ['low', 'high'].flatMap((thumb, at) =>
      ['ArrowDown', 'ArrowUp', 'Home', 'End'].map((key) => [`${key} on ${thumb}`, keyOn(at, key)]),
    ),
  ),
};
