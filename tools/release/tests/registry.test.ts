import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, inject, test } from 'vitest';
import { filesOf, packages, readManifest } from '../workspace.ts';
import { createApp, installedVersion, runInApp } from './harness/apps.ts';
import { runWithRegistry, startRegistry } from './harness/registry.ts';
import { run } from './harness/shell.ts';

const withReact = ['focus', 'formatters', 'input', 'react', 'validators']
  .map((id) => `@fieldwright/${id}`)
  .concat('react', 'react-dom', 'scheduler', 'tabbable')
  .concat('@floating-ui/core', '@floating-ui/dom', '@floating-ui/utils');

/** All that installing a package may bring beside itself. One that is not listed brings nothing. */
const brings = {
  focus: ['tabbable'],
  input: ['@fieldwright/formatters'],
  validators: ['@fieldwright/formatters'],
  react: withReact,
  'react-hook-form': [...withReact, 'react-hook-form'],
};

let registry;

beforeAll(async () => {
  registry = await startRegistry(createApp());
  return registry.stop;
});

beforeAll(async () => {
  for (const key of ['registry', '@fieldwright:registry']) {
    const target = await runWithRegistry(registry.url, inject('repository'), ['npx', 'pnpm', 'config', 'get', key]);
    expect(target.trim(), 'The rehearsal must publish to loopback').toBe(registry.url);
  }
  await runWithRegistry(registry.url, inject('repository'), ['npm', 'run', 'release:publish'], {
    GITHUB_SERVER_URL: 'https://git.example.com',
    GITHUB_REPOSITORY: 'owner/fieldwright',
  });
});

describe.each(packages)(
  '$manifest.name, published with Changesets and installed alone',
  ({ id, manifest, entries }) => {
    const { name } = manifest;
    let app, installed;

    beforeAll(async () => {
      app = createApp();
      installed = join(app, 'node_modules', name);
      await runWithRegistry(registry.url, app, ['npm', 'install', name]);
    });

    test('has the version that was tagged', async () => {
      const { version } = readManifest(inject('repository'));
      expect(installedVersion(app, name)).toBe(version);
      expect((await run(inject('repository'), ['git', 'tag'])).split('\n')).toContain(`${name}@${version}`);
    });

    test('names the repository that published it, as provenance needs', () => {
      expect(readManifest(installed).repository).toEqual({
        type: 'git',
        url: 'git+https://git.example.com/owner/fieldwright.git',
        directory: `packages/${id}`,
      });
    });

    test('brings only what it needs', () => {
      const { packages } = JSON.parse(readFileSync(join(app, 'package-lock.json'), 'utf8'));
      const names = Object.keys(packages).flatMap((path) => path.split('node_modules/').slice(1).slice(-1));
      expect(names.sort()).toEqual([...new Set([name, ...(brings[id] ?? [])])].sort());
    });

    test('holds its build, licence and README, and no tests', () => {
      expect(readdirSync(installed).sort()).toEqual(['LICENSE', 'README.md', 'dist', 'package.json']);
      expect(entries.flatMap((entry) => filesOf(installed, entry)).filter((file) => !existsSync(file))).toEqual([]);
      expect(readdirSync(installed, { recursive: true }).filter((file) => file.includes('.test'))).toEqual([]);
    });

    test('can be imported on a server', async () => {
      const exported = await runInApp(app, `console.log(Object.keys(await import('${name}')).length)`);
      expect(Number(exported)).toBeGreaterThan(0);
    });
  },
);
