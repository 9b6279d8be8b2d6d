import { cpSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { beforeAll, expect, inject, test } from 'vitest';
import { packages, readManifest, root } from '../workspace.ts';
import { createApp, importInApp, install, installedVersion, publicEntries, runInApp } from './harness/apps.ts';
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

test('the root package has every style sheet', () => {
  const resolve = createRequire(join(app, 'package.json')).resolve;
  for (const sheet of ['styles.css', 'tailwind.css', 'unlayered.css', 'css/base.css', 'css/currency-field.css']) {
    expect(readFileSync(resolve(`fieldwright/react/${sheet}`), 'utf8')).toContain('.fw-');
  }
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
  const expected = Object.fromEntries(outside);
  // npm refuses to install beside an optional peer that is out of range, although the app may never import the binding.
  if (field === 'peerDependencies') expected['react-hook-form'] = '*';
  expect(readManifest(root)[field]).toEqual(expected);
});

test('an app with an older react-hook-form installs the root package, and keeps its version', async () => {
  const older = createApp();
  await install(older, '--save-exact', 'react-hook-form@7.43.9', 'react@18.3.1', 'react-dom@18.3.1');
  // The copy that the first app has built from git. Its manifest is what npm checks.
  await run(older, ['npm', 'pack', '--ignore-scripts', packedCopy()]);
  await install(older, `./${readdirSync(older).find((name) => name.endsWith('.tgz'))}`);
  expect(installedVersion(older, 'react-hook-form')).toBe('7.43.9');
  expect(await runInApp(older, `console.log(typeof (await import('fieldwright/react')).CurrencyField)`)).toMatch(
    /object|function/,
  );
});

/** The installed root package without its scripts, which would build it again. */
function packedCopy(): string {
  const copy = createApp();
  cpSync(join(app, 'node_modules/fieldwright'), copy, { recursive: true });
  writeFileSync(join(copy, 'package.json'), JSON.stringify({ ...readManifest(copy), scripts: {} }));
  return copy;
}
