import console from 'node:console';
import { cpus, loadavg } from 'node:os';
import process from 'node:process';
import { launch } from './harness/browser.js';
import { cases } from './sections/cases.js';
import { form } from './sections/form.js';
import { growth } from './sections/growth.js';
import { keys } from './sections/keys.js';
import { leaks } from './sections/leaks.js';
import { mount } from './sections/mount.js';
import { size } from './sections/size.js';
import { parse, validate } from './sections/throughput.js';

const SECTIONS = { keys, mount, form, growth, leaks, parse, validate, size, cases };

const asked = process.argv.slice(2).filter((name) => name !== '--');
const unknown = asked.find((name) => !Object.hasOwn(SECTIONS, name));
if (unknown) {
  console.error(`There is no section "${unknown}". Choose from: ${Object.keys(SECTIONS).join(', ')}.`);
  process.exit(2);
}

const browser = await launch();
try {
  console.log(`Chromium ${browser.version()}, ${cpus().length} × ${cpus()[0]?.model}`);
  for (const name of asked.length ? asked : Object.keys(SECTIONS)) {
    console.log(`\n## ${name} (load average ${loadavg()[0].toFixed(1)})\n`);
    console.log(await SECTIONS[name](browser));
    for (const context of browser.contexts()) await context.close();
  }
} finally {
  await browser.close();
}
