import type { Issue } from '../format/format.ts';
import { issue } from '../format/result.ts';

// `example` is a time as the field writes it, such as `9:30 PM`.

export const notATime = (example: string): Issue => issue('not-a-time', 'Enter a time, such as {example}', { example });

export const unfinishedTime = (example: string): Issue =>
  issue('incomplete-time', 'Enter the whole time, such as {example}', { example });

export const noSuchTime = (example: string): Issue =>
  issue('no-such-time', 'There is no such time. Enter one such as {example}', { example });

export const endOfDay = (example: string): Issue =>
  issue('no-such-time', 'For midnight, enter {example}', { example, variant: 'midnight' });

export const missingPeriod = (am: string, pm: string): Issue =>
  issue('missing-day-period', 'Add {am} or {pm}', { am, pm });

export const timeWithSeconds = (): Issue => issue('time-with-seconds', 'Enter the time without seconds');

export const timeWithZone = (): Issue => issue('time-with-zone', 'Enter the time without a time zone');
