import { readFileSync } from 'node:fs';
import type { Browser } from 'playwright';
import { openLibraries, type LibrarySubject } from '../harness/libraries.ts';
import { table, type Row } from '../harness/report.ts';

/** A line of the data file. */
interface Price {
  locale: string;
  currency: string;
  text: string;
  value: number;
}

function readPrices(path: string): Price[] {
  const lines = readFileSync(path, 'utf8').trim().split('\n');
  return lines.map((line, index) => {
    const price = JSON.parse(line) as Price;
    const isWhole = [price.locale, price.currency, price.text].every((part) => typeof part === 'string');
    if (isWhole && typeof price.value === 'number') return price;
    throw new Error(`${path}:${index + 1} needs "locale", "currency", "text" and a number as "value".`);
  });
}

/** The value that the app holds after a real paste into an empty field, and a blur. A field that cannot be made holds none. */
async function paste(subject: LibrarySubject, { locale, currency, text }: Price): Promise<number | null> {
  if (!(await subject.call('prepareToPaste', { locale, currency }, text))) return null;
  await subject.page.keyboard.press('ControlOrMeta+v');
  await subject.call('blur');
  return subject.page.evaluate(() => bench.default.value!() as number | null);
}

/** Pastes prices from public data into each library. The data stays out of the project, so its path is an option. */
export async function prices(browser: Browser, path: string | undefined): Promise<string> {
  if (!path) return 'Skipped. Give the data with --prices <file>, as docs/benchmarks.md describes.';
  const all = readPrices(path);
  const [, ...subjects] = await openLibraries(browser);
  const rows: Row[] = [];
  let details = '';
  for (const subject of subjects) {
    const wrong: string[] = [];
    let refused = 0;
    for (const price of all) {
      const held = await paste(subject, price);
      if (held === null) refused++;
      else if (held !== price.value) wrong.push(`${JSON.stringify(price.text)} in ${price.locale} (${held})`);
    }
    rows.push([subject.name, all.length - refused - wrong.length, refused, wrong.length]);
    if (wrong.length) details += `\n\n${subject.name}, the first that are wrong: ${wrong.slice(0, 8).join(', ')}`;
  }
  return table([`${all.length} prices`, 'right', 'refused', 'wrong'], rows) + details;
}
