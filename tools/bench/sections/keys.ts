import type { Browser } from 'playwright';
import { openLibraries, USD } from '../harness/libraries.ts';
import { comparison } from '../harness/report.ts';
import { interleave } from '../harness/timing.ts';
import { KEYS_PER_SAMPLE, rehearse, timeKeys } from '../harness/typing.ts';

/** A key in a controlled field of dollars. */
export async function keys(browser: Browser): Promise<string> {
  const subjects = await openLibraries(browser);
  for (const subject of subjects) {
    await subject.call('setUp', USD);
    await subject.call('mountOne', null);
    await rehearse(subject);
  }
  const times = await interleave(subjects, 9, timeKeys);
  return comparison(subjects, times, { unit: 'µs a key', scale: 1000 / KEYS_PER_SAMPLE, most: 0.8 });
}
