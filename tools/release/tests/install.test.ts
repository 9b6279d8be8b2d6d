import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, inject, test } from 'vitest';
import { packages, root } from '../workspace.ts';
import { createApp, runInApp } from './harness/apps.ts';
import { pnpm, run } from './harness/shell.ts';

/** The line that `npm run tarballs` printed for a package. */
const printedLine = (name) => inject('installLines').split(`\n# ${name}\n`)[1].split('\n')[0];

/** The tarball line on a page as a shell reads it, with the real folder in place of the page's. */
async function documentedLine(page) {
  const [line] = /^npm install \S+\.tgz$/m.exec(readFileSync(page, 'utf8')) ?? [];
  expect(line, `${page} has no line that installs tarballs`).toBeDefined();
  const expanded = await run(root, ['bash', '-c', `echo ${line}`]);
  return expanded.trim().replaceAll('/path/to/fieldwright/tarballs', inject('tarballs'));
}

const exportCount = async (app, name) =>
  Number(await runInApp(app, `console.log(Object.keys(await import('${name}')).length)`));

describe.each(packages)('$manifest.name', ({ folder, manifest: { name } }) => {
  test("its README's install line is the printed one, and works in an empty app", async () => {
    const line = await documentedLine(join(folder, 'README.md'));
    expect(line).toBe(printedLine(name));
    const app = createApp();
    await run(app, ['bash', '-c', line], { npm_config_prefer_offline: 'true' });
    expect(await exportCount(app, name)).toBeGreaterThan(0);
  });
});

test.each(['README.md', 'apps/storybook/src/start/install/install.mdx'])(
  '%s has the line for @fieldwright/react',
  async (page) => {
    expect(await documentedLine(join(root, page))).toBe(printedLine('@fieldwright/react'));
  },
);

test('pnpm installs the tarballs with the printed overrides', async () => {
  const app = createApp();
  writeFileSync(join(app, 'pnpm-workspace.yaml'), /^overrides:.*/ms.exec(inject('installLines'))[0]);
  const files = printedLine('@fieldwright/react-hook-form').split(' ').slice(2);
  await run(app, [pnpm, 'add', '--prefer-offline', ...files]);
  expect(await exportCount(app, '@fieldwright/react-hook-form')).toBeGreaterThan(0);
});
