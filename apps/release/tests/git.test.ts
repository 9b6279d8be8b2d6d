import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { beforeAll, expect, inject, test } from 'vitest';
import { packages, readManifest, root } from '../workspace.js';
import { createApp, importInApp, install, publicEntries, runInApp } from './harness/apps.ts';
import { expectViteAppToWork } from './harness/browser.ts';
import { run } from './harness/shell.ts';

const fromRootPackage = (text: string) => text.replaceAll('@fieldwright/', 'fieldwright/');
const modules = publicEntries.filter(({ types }) => types).map(({ specifier }) => fromRootPackage(specifier));

let app;

beforeAll(async () => {
  app = createApp('vite');
  for (const name of readdirSync(join(app, 'src'))) {
    const file = join(app, 'src', name);
    writeFileSync(file, fromRootPackage(readFileSync(file, 'utf8')));
  }
  await install(app, `git+${pathToFileURL(inject('repository'))}`);
});

test('a Vite app on the root package type-checks, builds and takes an amount', async () => {
  importInApp(app, modules);
  await run(app, ['npm', 'run', 'build']);
  await expectViteAppToWork(app);
});

test('every entry loads in Node, with no package of ours beside it', async () => {
  expect(readdirSync(join(app, 'node_modules'))).not.toContain('@fieldwright');
  const counts = await runInApp(
    app,
    `for (const name of ${JSON.stringify(modules)}) console.log(Object.keys(await import(name)).length);`,
  );
  expect(counts.match(/^[1-9]/gm)).toHaveLength(modules.length);
});

test("the React entries keep 'use client'", () => {
  const installed = join(app, 'node_modules/fieldwright');
  const { exports } = readManifest(installed);
  for (const subpath of ['./react', './react/phone', './react-hook-form', './focus/react']) {
    expect(readFileSync(join(installed, exports[subpath].default), 'utf8')).toMatch(/^"use client"/);
  }
});

test.each(['dependencies', 'peerDependencies'])("the root package has the packages' %s", (field) => {
  const needed = packages.flatMap(({ manifest }) => Object.entries(manifest[field] ?? {}));
  const outside = needed.filter(([name]) => !name.startsWith('@fieldwright/'));
  expect(readManifest(root)[field]).toEqual(Object.fromEntries(outside));
});
