import { memoryOf } from '../harness/browser.js';
import { openForm, openLibrary, USD } from '../harness/libraries.js';
import { table } from '../harness/report.js';
import { interleave, timeOf } from '../harness/timing.js';

const COUNTS = [100, 1000, 10_000];

/** What a field costs among 100, 1,000 and 10,000. Growth is linear if that stays level. */
export async function growth(browser) {
  const alone = await openLibrary(browser, 'Fieldwright');
  await alone.call('setUp', USD);
  const rows = [];
  for (const [name, subject] of Object.entries({ controlled: alone, 'in a Form': await openForm(browser) })) {
    await subject.call('mountFilled', 1000);
    await subject.call('clear');
    const costs = await interleave(COUNTS, 3, (count) => costOfEach(subject, count));
    for (const [at, { mount, unmount, bytes }] of costs.entries()) {
      rows.push([name, COUNTS[at], mount.toFixed(0), unmount.toFixed(0), (bytes / 1000).toFixed(1)]);
    }
  }
  return table(['fields', 'count', 'mount, µs a field', 'unmount, µs a field', 'heap, kB a field'], rows);
}

async function costOfEach(subject, count) {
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
