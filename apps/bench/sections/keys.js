import { openLibraries, USD } from '../harness/libraries.js';
import { comparison } from '../harness/report.js';
import { interleave } from '../harness/timing.js';
import { KEYS_PER_SAMPLE, rehearse, timeKeys } from '../harness/typing.js';

/** A key in a controlled field of dollars. */
export async function keys(browser) {
  const subjects = await openLibraries(browser);
  for (const subject of subjects) {
    await subject.call('setUp', USD);
    await subject.call('mountOne', null);
    await rehearse(subject);
  }
  const times = await interleave(subjects, 9, timeKeys);
  return comparison(subjects, times, { unit: 'µs a key', scale: 1000 / KEYS_PER_SAMPLE, most: 0.8 });
}
