import assert from 'node:assert/strict';
import type { Browser } from 'playwright';
import { open, type Subject } from '../harness/browser.ts';
import { ratio, table, summary } from '../harness/report.ts';
import { interleave, timeOf } from '../harness/timing.ts';
import type { default as page, Kind } from '../pages/checkboxes.tsx';

const COUNTS = [100, 1000];
const WARM_UP = 41;
const TICKS_PER_SAMPLE = 10;

const KINDS: Record<string, Kind> = {
  'Group, uncontrolled, constant options': { controlled: false, inline: false },
  'Group, uncontrolled, inline options': { controlled: false, inline: true },
  'Group, controlled, constant options': { controlled: true, inline: false },
  'Group, controlled, inline options': { controlled: true, inline: true },
  'Separate fields, uncontrolled': 'fields',
};

type Boxes = Subject<typeof page> & { tick(times: number): Promise<void> };

/** A click on one checkbox among 100, and among 1,000. */
export async function ticks(browser: Browser): Promise<string> {
  const rows: string[][] = [];
  for (const [name, kind] of Object.entries(KINDS)) {
    const subjects: Boxes[] = [];
    for (const count of COUNTS) subjects.push(await openBoxes(browser, kind, count));
    const times = await interleave(subjects, 9, (boxes) => timeOf(boxes, () => boxes.tick(TICKS_PER_SAMPLE)));
    const [few, many] = times.map(({ script }) => (script * 1000) / TICKS_PER_SAMPLE) as [number, number];
    rows.push([name, few.toFixed(0), many.toFixed(0), ratio(many, few)]);
    for (const subject of subjects) await subject.page.context().close();
  }
  const worst = Math.max(...rows.map((row) => Number(row.at(-1))));
  return (
    table(['checkboxes', 'script among 100, µs a tick', 'among 1,000', 'ratio'], rows) +
    summary('Script time, 1,000 to 100, at worst', worst)
  );
}

/** Warms a page up, and makes sure that it takes the clicks: one that dropped them would be quick. */
async function openBoxes(browser: Browser, kind: Kind, count: number): Promise<Boxes> {
  const subject = await open<typeof page>(
    browser,
    `${count} boxes`,
    "export { default } from './pages/checkboxes.tsx';",
  );
  await subject.call('mount', kind, count);
  const { x, y } = await subject.call('target');
  async function tick(times: number): Promise<void> {
    for (; times; times--) await subject.page.mouse.click(x, y);
  }
  const { ticked } = await subject.call('state');
  await tick(WARM_UP);
  assert.deepEqual(await subject.call('state'), { changes: WARM_UP, ticked: ticked + 1 });
  return { ...subject, tick };
}
