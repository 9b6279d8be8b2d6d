import { cpSync, mkdtempSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { inject } from 'vitest';
import { packages, readManifest, root } from '../../workspace.ts';
import { run } from './shell.ts';

/** Every public entry of every package. */
export const publicEntries = packages.flatMap(({ entries }) => entries).filter(({ isPublic }) => isPublic);

/** A new project outside the checkout: a copy of the fixture with that name, else an empty one. */
export function createApp(fixture?: string): string {
  const app = mkdtempSync(join(inject('scratch'), `${fixture ?? 'app'}-`));
  if (fixture) cpSync(join(root, 'tools/release/fixtures', fixture), app, { recursive: true });
  else writeFileSync(join(app, 'package.json'), '{ "private": true, "type": "module" }');
  return app;
}

export const tarballs = () => readdirSync(inject('tarballs')).map((name) => join(inject('tarballs'), name));

export const install = (app: string, ...specs: string[]) => run(app, ['npm', 'install', '--prefer-offline', ...specs]);

export const installedVersion = (app: string, name: string) => readManifest(join(app, 'node_modules', name)).version;

/** Adds a module that imports each entry, so that the app's type check reads all of their declarations. */
export function importInApp(app: string, specifiers: string[]) {
  const lines = specifiers.map((specifier, index) => `export * as entry${index} from '${specifier}';\n`);
  writeFileSync(join(app, 'src/every-entry.ts'), lines.join(''));
}

/** Runs a module with Node in the app, and gives what it printed. */
export const runInApp = (app: string, code: string) => run(app, ['node', '--input-type=module', '--eval', code]);
