import assert from 'node:assert/strict';
import type { Browser } from 'playwright';
import { openForm, type AmountsSubject } from '../harness/libraries.ts';
import { ratio, table, summary } from '../harness/report.ts';
import { interleave } from '../harness/timing.ts';
import { KEYS_PER_SAMPLE, rehearse, timeKeys, typeAndErase } from '../harness/typing.ts';

const [SMALL, LARGE] = [10, 1000];

/** A key in a small `Form` and in a large one. */
export async function form(browser: Browser): Promise<string> {
  const subjects: AmountsSubject[] = [];
  for (const count of [SMALL, LARGE]) {
    const subject = await openForm(browser, `${count} fields`);
    await subject.call('mountFirstEmpty', count);
    await rehearse(subject);
    subjects.push(subject);
  }
  const times = await interleave(subjects, 9, timeKeys);
  const perKey = (time: number) => ((time * 1000) / KEYS_PER_SAMPLE).toFixed(0);
  const rows = times.map(({ script, all }, at) => [subjects[at]!.name, perKey(script), perKey(all)]);
  return (
    table(['Form', 'script, µs a key', 'main thread, µs a key'], rows) +
    summary('Script time, large to small', ratio(times[1]!.script, times[0]!.script)) +
    summary('Other fields that rendered', await othersRendered(browser))
  );
}

/** Only React's profiling build tells who rendered, so this page is not the one that is timed. */
async function othersRendered(browser: Browser): Promise<number> {
  const subject = await openForm(browser, 'profiled', { alias: { 'react-dom/client': 'react-dom/profiling' } });
  await subject.call('mountFirstEmpty', LARGE);
  await subject.call('focus');
  await subject.call('rendered');
  await typeAndErase(subject, 1);
  const rendered = await subject.call('rendered');
  assert.ok(rendered.includes('amount0'), 'The profiler did not see the field that was typed in.');
  return rendered.length - 1;
}
