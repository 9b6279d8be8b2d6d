import { cpus, loadavg } from 'node:os';
import { parseArgs } from 'node:util';
import type { Browser } from 'playwright';
import { launch } from './harness/browser.ts';
import { cases } from './sections/cases.ts';
import { form } from './sections/form.ts';
import { growth } from './sections/growth.ts';
import { keys } from './sections/keys.ts';
import { leaks } from './sections/leaks.ts';
import { mount } from './sections/mount.ts';
import { prices } from './sections/prices.ts';
import { saved } from './sections/saved-form.ts';
import { search } from './sections/search.ts';
import { size } from './sections/size.ts';
import { parse, validate } from './sections/throughput.ts';
import { ticks } from './sections/ticks.ts';

const { values, positionals: asked } = parseArgs({
  args: process.argv.slice(2).filter((name) => name !== '--'),
  options: { prices: { type: 'string' } },
  allowPositionals: true,
});

/** Each measures something, and gives its report as Markdown. */
const SECTIONS: Record<string, (browser: Browser) => Promise<string>> = {
  keys,
  mount,
  form,
  ticks,
  search,
  saved,
  growth,
  leaks,
  parse,
  validate,
  size,
  cases,
  prices: (browser) => prices(browser, values.prices),
};

const unknown = asked.find((name) => !Object.hasOwn(SECTIONS, name));
if (unknown) {
  console.error(`There is no section "${unknown}". Choose from: ${Object.keys(SECTIONS).join(', ')}.`);
  process.exit(2);
}

const browser = await launch();
try {
  console.log(`Chromium ${browser.version()}, ${cpus().length} × ${cpus()[0]?.model}`);
  for (const name of asked.length ? asked : Object.keys(SECTIONS)) {
    console.log(`\n## ${name} (load average ${loadavg()[0]!.toFixed(1)})\n`);
    console.log(await SECTIONS[name]!(browser));
    for (const context of browser.contexts()) await context.close();
  }
} finally {
  await browser.close();
}
