import { readFileSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, inject, test } from 'vitest';
import { root } from '../workspace.ts';
import { createApp, runInApp } from './harness/apps.ts';
import { environment, pnpm, run } from './harness/shell.ts';

test("pnpm 10 installs the root package from git, by the steps on the manual's Install page", async () => {
  const repository = inject('repository');
  const commit = (await run(repository, ['git', 'rev-parse', 'HEAD'])).trim();
  const page = readFileSync(join(root, 'apps/storybook/src/start/install/install.mdx'), 'utf8')
    .replaceAll('file:///path/to/fieldwright', pathToFileURL(repository).href)
    .replaceAll('COMMIT', commit);
  const [, settings] = /^```yaml\n(onlyBuiltDependencies:.*?)^```/ms.exec(page);
  const [command] = /^pnpm add .*git\+.*$/m.exec(page);

  const app = createApp();
  writeFileSync(join(app, 'pnpm-workspace.yaml'), settings);
  await run(app, ['bash', '-c', command], { PATH: pathWithPnpm(), npm_config_prefer_offline: 'true' });

  const code = `
    import { readFileSync } from 'node:fs';
    const { CurrencyField } = await import('fieldwright/react');
    const css = readFileSync(new URL(import.meta.resolve('fieldwright/react/css/button.css')), 'utf8');
    console.log(Boolean(CurrencyField), css.includes('.fw-button'));`;
  expect(await runInApp(app, code)).toBe('true true\n');
});

/** A PATH with pnpm on it, and none of the checkout's other tools. */
function pathWithPnpm(): string {
  const folder = createApp();
  writeFileSync(join(folder, 'pnpm'), `#!/bin/sh\nexec "${pnpm}" "$@"\n`, { mode: 0o755 });
  return folder + delimiter + environment.PATH;
}
