import type { Browser } from 'playwright';
import { openLibraries, USD } from '../harness/libraries.ts';
import { comparison } from '../harness/report.ts';
import { interleave, timeOf } from '../harness/timing.ts';

const FIELDS = 300;

/** Mounting filled fields of dollars, up to the frame after. */
export async function mount(browser: Browser): Promise<string> {
  const subjects = await openLibraries(browser);
  for (const { call } of subjects) {
    await call('setUp', USD);
    for (let warming = 0; warming < 2; warming++) {
      await call('mountFilled', FIELDS);
      await call('clear');
    }
  }
  const times = await interleave(subjects, 11, async (subject) => {
    const time = await timeOf(subject, () => subject.call('mountFilled', FIELDS));
    await subject.call('clear');
    return time;
  });
  return comparison(subjects, times, { unit: `ms for ${FIELDS}`, most: 1 });
}
