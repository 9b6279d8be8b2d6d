import type { Browser } from 'playwright';
import { memoryOf } from '../harness/browser.ts';
import { openOurs, type AmountsSubject } from '../harness/libraries.ts';
import { table, type Row } from '../harness/report.ts';
import { interleave, timeOf } from '../harness/timing.ts';

const COUNTS = [100, 1000, 10_000];

/** What a field costs among 100, 1,000 and 10,000. Growth is linear if that stays level. */
export async function growth(browser: Browser): Promise<string> {
  const rows: Row[] = [];
  for (const subject of await openOurs(browser)) {
    await subject.call('mountFilled', 1000);
    await subject.call('clear');
    const costs = await interleave(COUNTS, 3, (count) => costOfEach(subject, count));
    for (const [at, { mount, unmount, bytes }] of costs.entries()) {
      rows.push([subject.name, COUNTS[at]!, mount.toFixed(0), unmount.toFixed(0), (bytes / 1000).toFixed(1)]);
    }
  }
  return table(['fields', 'count', 'mount, µs a field', 'unmount, µs a field', 'heap, kB a field'], rows);
}

async function costOfEach(
  subject: AmountsSubject,
  count: number,
): Promise<Record<'mount' | 'unmount' | 'bytes', number>> {
  // Part of the last tree stays in memory until another has been rendered.
  await subject.call('mountFilled', 1);
  await subject.call('clear');
  const before = await memoryOf(subject);
  const mount = await timeOf(subject, () => subject.call('mountFilled', count));
  const { bytes } = await memoryOf(subject);
  const unmount = await timeOf(subject, () => subject.call('clear'));
  return {
    mount: (mount.script * 1000) / count,
    unmount: (unmount.script * 1000) / count,
    bytes: (bytes - before.bytes) / count,
  };
}
