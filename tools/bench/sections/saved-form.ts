import type { Browser } from 'playwright';
import { open, type Subject } from '../harness/browser.ts';
import { ratio, table, summary } from '../harness/report.ts';
import { interleave, timeOf } from '../harness/timing.ts';
import { KEYS_PER_SAMPLE, rehearse, typeSample } from '../harness/typing.ts';
import type savedFormPage from '../pages/saved-form.tsx';

type Page = Subject<typeof savedFormPage>;

/** A sample ends with the write that a closing page causes, so no write escapes the count. */
const timeKeysAndWrite = (subject: Page) =>
  timeOf(subject, async () => {
    await typeSample(subject);
    await subject.call('close');
  });

/** A key in a saved form of 50 rows and in one of 500. */
export async function saved(browser: Browser): Promise<string> {
  const subjects: Page[] = [];
  for (const count of [50, 500]) {
    const subject: Page = await open(browser, `${count} rows`, `export { default } from './pages/saved-form.tsx';`);
    await subject.call('mountFirstEmpty', count);
    await rehearse(subject);
    subjects.push(subject);
  }
  const times = await interleave(subjects, 9, timeKeysAndWrite);
  const perKey = (time: number) => ((time * 1000) / KEYS_PER_SAMPLE).toFixed(0);
  const rows = times.map(({ script, all }, at) => [subjects[at]!.name, perKey(script), perKey(all)]);
  return (
    table(['Saved form', 'script, µs a key', 'main thread, µs a key'], rows) +
    summary('Script time, large to small', ratio(times[1]!.script, times[0]!.script))
  );
}
