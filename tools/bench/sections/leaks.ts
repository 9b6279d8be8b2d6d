import type { Browser } from 'playwright';
import { memoryOf, type Memory } from '../harness/browser.ts';
import { openOurs, type AmountsSubject } from '../harness/libraries.ts';
import { table, type Row } from '../harness/report.ts';

const CYCLES = 1000;

/** What is left after a field has been mounted, focused and unmounted many times, by the browser's own count. */
export async function leaks(browser: Browser): Promise<string> {
  const rows: Row[] = [];
  for (const subject of await openOurs(browser)) {
    // The first run leaves what is made once: compiled code, and the locale's look.
    const before = await cycle(subject);
    const after = await cycle(subject);
    const grown = (figure: keyof Memory) => after[figure] - before[figure];
    rows.push([subject.name, grown('listeners'), grown('nodes'), (grown('bytes') / 1000).toFixed(0)]);
  }
  return table([`after ${CYCLES} mounts`, 'listeners', 'nodes', 'heap, kB'], rows);
}

async function cycle(subject: AmountsSubject): Promise<Memory> {
  await subject.page.evaluate(async (left) => {
    const page = bench.default;
    for (; left; left--) {
      page.mountFilled!(1);
      page.focus!();
      page.clear!();
    }
  }, CYCLES);
  await subject.call('clear');
  return memoryOf(subject);
}
