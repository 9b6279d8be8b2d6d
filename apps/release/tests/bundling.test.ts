import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'vite';
import { beforeAll, expect, test } from 'vitest';
import { createApp, install, publicEntries, tarballs } from './harness/apps.ts';

const modules = publicEntries.filter(({ types }) => types);
const isReactEntry = (specifier: string) => /\/react(-hook-form)?(\/|$)/.test(specifier);

let app;

beforeAll(async () => {
  app = createApp();
  await install(app, ...tarballs());
});

/** What a production build keeps of our packages, unminified so that names can be looked for. */
async function bundle(code: string, plugins = []): Promise<string> {
  const input = join(app, 'main.js');
  writeFileSync(input, code);
  const { output } = await build({
    root: app,
    configFile: false,
    logLevel: 'error',
    plugins,
    build: { write: false, minify: false, rolldownOptions: { input, external: /^(?!@fieldwright)[@a-z][^:]*$/ } },
  });
  return output[0].code;
}

test.each(modules)("$specifier has 'use client' only if it is for React", ({ specifier, file }) => {
  const code = readFileSync(join(app, 'node_modules', ...specifier.split('/', 2), file), 'utf8');
  expect(code.startsWith('"use client"')).toBe(isReactEntry(specifier));
});

test.each(modules)('importing $specifier does nothing', async ({ specifier }) => {
  // The bundler would otherwise take the manifest's word for it.
  const distrustManifests = { name: 'distrust-manifests', transform: (code) => ({ code, moduleSideEffects: true }) };
  const kept = await bundle(`import '${specifier}';`, [distrustManifests]);
  expect(kept.replace(/^(import .*|\/\/.*|"use client";)$/gm, '').trim()).toBe('');
});

test.each(['@fieldwright/react', '@fieldwright/react-hook-form'])(
  'one field from %s leaves the other fields and their formats behind',
  async (name) => {
    const kept = await bundle(`import { CurrencyField } from '${name}'; console.log(CurrencyField);`);
    expect(kept).toContain('function currencyFormat(');
    expect(kept).not.toMatch(/\b(Percent|Date|Time|Phone)Field\b|\b(date|time|pattern|iban|phone)Format\(/);
  },
);
