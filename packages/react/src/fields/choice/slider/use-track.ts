import { numberFormat, type Issue } from '@fieldwright/formatters';
import { checkOption } from '@fieldwright/formatters/internal';
import { useMemo } from 'react';
import { fromProps } from '../../../core/provider/bad-props.ts';

interface TrackProps {
  min?: number | null;
  max?: number | null;
  step?: number;
  format?: { format(value: number): string } | ((value: number) => string);
  locale?: string;
}

interface Track {
  min: number;
  max: number;
  step: number;
  toText(value: number): string;
}

function makeTrack({ step = 1, format, locale, ...bounds }: TrackProps): Track {
  // A bound that comes from an emptied field is `null`.
  const [min, max] = [bounds.min ?? 0, bounds.max ?? 100];
  checkOption(Number.isFinite(min), 'min', 'be a number');
  checkOption(Number.isFinite(max), 'max', 'be a number');
  checkOption(Number.isFinite(step) && step > 0, 'step', 'be a number above 0');
  const writer = format ?? numberFormat({ locale });
  checkOption(typeof writer === 'function' || writer.format, 'format', 'be a format or a function');
  return { min, max, step, toText: (value) => (typeof writer === 'function' ? writer(value) : writer.format(value)) };
}

/** The ends and the step of a slider, and how it writes a value. */
export function useTrack({ min, max, step, format, locale }: TrackProps): [track: Track, optionsIssue?: Issue] {
  return useMemo(
    () =>
      fromProps(
        () => makeTrack({ min, max, step, format, locale }),
        () => makeTrack({}),
      ),
    [min, max, step, format, locale],
  );
}
