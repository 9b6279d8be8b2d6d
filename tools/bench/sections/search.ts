import assert from 'node:assert/strict';
import type { Browser } from 'playwright';
import { open, type Subject } from '../harness/browser.ts';
import { ratio, table } from '../harness/report.ts';
import { interleave, timeOf } from '../harness/timing.ts';
import type { comboboxPage } from '../pages/combobox.tsx';

const FILES = { Fieldwright: 'fieldwright', 'React Aria': 'react-aria', 'Base UI': 'base-ui', Mantine: 'mantine' };
const COUNTS = [1000, 10_000];

/** We draw this many rows. The peers draw every match by default, which is far slower, so they get the same limit. */
const ROWS = 30;

/** Its keys narrow the list from most of the options to a few. */
const TEXT = 'lilac ladder 7';

type Page = Subject<ReturnType<typeof comboboxPage>>;

async function typeAndErase({ page: { keyboard } }: Page): Promise<void> {
  await keyboard.type(TEXT);
  for (let left = TEXT.length; left; left--) await keyboard.press('Backspace');
}

/** A key in a combobox of 1,000 options, and in one of 10,000. */
export async function search(browser: Browser): Promise<string> {
  const subjects: Page[] = [];
  for (const [name, file] of Object.entries(FILES)) {
    for (const count of COUNTS) subjects.push(await openCombobox(browser, name, file, count));
  }
  const times = await interleave(subjects, 9, (subject) => timeOf(subject, () => typeAndErase(subject)));
  const perKey = (time: number) => (time / (TEXT.length * 2)).toFixed(2);
  const rows = Object.keys(FILES).map((name, at) => {
    const [few, many] = [times[at * 2]!, times[at * 2 + 1]!];
    return [name, perKey(few.script), perKey(many.script), ratio(many.script, few.script), perKey(many.all)];
  });
  return table(['library', 'script among 1,000, ms a key', 'among 10,000', 'ratio', 'main thread among 10,000'], rows);
}

/** Warms a page up, and makes sure that it searches: one that showed nothing would be quick. */
async function openCombobox(browser: Browser, name: string, file: string, count: number): Promise<Page> {
  const entry = `import { Field } from './comboboxes/${file}.tsx';
    import { comboboxPage } from './pages/combobox.tsx';
    export default comboboxPage(Field);`;
  const subject: Page = await open(browser, name, entry);
  await subject.call('mount', count, ROWS);
  await subject.call('focus');
  for (let round = 0; round < 3; round++) await typeAndErase(subject);
  await subject.page.keyboard.type(TEXT);
  await subject.call('focus');
  assert.equal((await subject.call('rows'))[0], 'Lilac ladder 7', `${name} did not find the option.`);
  await subject.page.getByRole('option').first().click();
  assert.equal(await subject.call('value'), '755', `${name} did not take the option.`);
  await subject.call('focus');
  await subject.page.keyboard.press('ControlOrMeta+a');
  await subject.page.keyboard.press('Backspace');
  return subject;
}
