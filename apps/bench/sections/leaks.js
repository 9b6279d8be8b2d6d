import { memoryOf } from '../harness/browser.js';
import { openForm, openLibrary, USD } from '../harness/libraries.js';
import { table } from '../harness/report.js';

const CYCLES = 1000;

/** What is left after a field has been mounted, focused and unmounted many times, by the browser's own count. */
export async function leaks(browser) {
  const alone = await openLibrary(browser, 'Fieldwright');
  await alone.call('setUp', USD);
  const rows = [];
  for (const [name, subject] of Object.entries({ controlled: alone, 'in a Form': await openForm(browser) })) {
    // The first run leaves what is made once: compiled code, and the locale's look.
    const before = await cycle(subject);
    const after = await cycle(subject);
    const grown = (figure) => after[figure] - before[figure];
    rows.push([name, grown('listeners'), grown('nodes'), (grown('bytes') / 1000).toFixed(0)]);
  }
  return table([`after ${CYCLES} mounts`, 'listeners', 'nodes', 'heap, kB'], rows);
}

async function cycle(subject) {
  await subject.page.evaluate(async (left) => {
    const page = globalThis.bench.default;
    for (; left; left--) {
      page.mountFilled(1);
      page.focus();
      page.clear();
    }
  }, CYCLES);
  await subject.call('clear');
  return memoryOf(subject);
}
