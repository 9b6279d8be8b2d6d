import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'vite';
import { beforeAll, expect, test } from 'vitest';
import { createApp, install, publicEntries, tarballs } from './harness/apps.ts';
import { run } from './harness/shell.ts';

const modules = publicEntries.filter(({ types }) => types);
const isReactEntry = (specifier: string) => /\/react(-hook-form)?(\/|$)/.test(specifier);

let app;

beforeAll(async () => {
  app = createApp('server');
  await install(app, ...tarballs());
});

/** What a production build keeps of our packages, unminified so that names can be looked for. */
async function bundle(code: string): Promise<string> {
  const input = join(app, 'main.js');
  writeFileSync(input, code);
  const { output } = await build({
    root: app,
    configFile: false,
    logLevel: 'error',
    build: { write: false, minify: false, rolldownOptions: { input, external: /^(?!@fieldwright)[@a-z][^:]*$/ } },
  });
  return output[0].code;
}

test.each(modules)("$specifier has 'use client' only if it is for React", ({ specifier, file }) => {
  const code = readFileSync(join(app, 'node_modules', ...specifier.split('/', 2), file), 'utf8');
  expect(code.startsWith('"use client"')).toBe(isReactEntry(specifier));
});

test.each(modules)('importing $specifier touches no global and prints nothing', async ({ specifier }) => {
  expect(await run(app, ['node', 'watch-import.js', specifier])).toBe('[]\n');
});

test.each(['@fieldwright/react', '@fieldwright/react-hook-form'])(
  'one field from %s leaves the other fields and their formats behind',
  async (name) => {
    const kept = await bundle(`import { CurrencyField } from '${name}'; console.log(CurrencyField);`);
    expect(kept).toContain('function currencyFormat(');
    expect(kept).not.toMatch(/\b(Percent|Date|Time|Phone)Field\b|\b(date|time|pattern|iban|phone)Format\(/);
  },
);
