import type { Browser } from 'playwright';
import { LIBRARY_NAMES, sampleLibraries, type LibrarySubject } from '../harness/libraries.ts';
import { comparison } from '../harness/report.ts';
import { KEYS_PER_SAMPLE, rehearse, timeKeys } from '../harness/typing.ts';

async function warmUp(subject: LibrarySubject): Promise<void> {
  await subject.call('mountOne', null);
  await rehearse(subject);
}

/** A key in a controlled field of dollars. */
export async function keys(browser: Browser): Promise<string> {
  const rounds = await sampleLibraries(browser, warmUp, timeKeys);
  return comparison(LIBRARY_NAMES, rounds, { unit: 'µs a key', scale: 1000 / KEYS_PER_SAMPLE });
}
