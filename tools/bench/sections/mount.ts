import type { Browser } from 'playwright';
import { LIBRARY_NAMES, sampleLibraries, type LibrarySubject } from '../harness/libraries.ts';
import { comparison } from '../harness/report.ts';
import { timeOf, type Time } from '../harness/timing.ts';

const FIELDS = 300;

async function warmUp({ call }: LibrarySubject): Promise<void> {
  for (let warming = 0; warming < 2; warming++) {
    await call('mountFilled', FIELDS);
    await call('clear');
  }
}

async function timeMount(subject: LibrarySubject): Promise<Time> {
  const time = await timeOf(subject, () => subject.call('mountFilled', FIELDS));
  await subject.call('clear');
  return time;
}

/** Mounting filled fields of dollars, up to the frame after. */
export async function mount(browser: Browser): Promise<string> {
  return comparison(LIBRARY_NAMES, await sampleLibraries(browser, warmUp, timeMount), { unit: `ms for ${FIELDS}` });
}
