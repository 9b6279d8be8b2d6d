import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { packages } from '../workspace.ts';
import { namesIn } from './harness/api-names.ts';
import { createApp, install, tarballs } from './harness/apps.ts';
import { openBuiltApp } from './harness/browser.ts';
import { exportFirstRelease, hasFirstRelease, NO_HISTORY } from './harness/first-release.ts';
import { run } from './harness/shell.ts';

const RAW_IMPORT = /from '(.+\.tsx?)\?raw'/g;
const CODE_BLOCK = /^```(tsx?)\n(.*?)^```/gms;
// It renders <html>, which only Next.js can take. It is still type-checked.
const NEXT_LAYOUT = 'apps/storybook/src/start/next/layout.tsx';

const skipped = !hasFirstRelease() && !process.env.CI;
if (skipped) console.warn(`The checks against 0.1.0 are skipped. ${NO_HISTORY}`);

describe.skipIf(skipped)('what version 0.1.0 promised', () => {
  let app;
  /** The text of each file of 0.1.0 whose path matches. */
  let oldFiles;

  beforeAll(() => {
    app = createApp('old-manual');
    const old = join(app, 'old');
    exportFirstRelease(old);
    oldFiles = (pattern) =>
      readdirSync(old, { recursive: true })
        .filter((path) => pattern.test(path))
        .map((path) => ({ path, text: readFileSync(join(old, path), 'utf8') }));
  });

  // `npm run api:check` holds today's reports to the build.
  test('no name in its API reports is gone', () => {
    const promised = namesIn(oldFiles(/api\.md$/).map(({ text }) => text));
    expect(promised).toEqual(
      expect.arrayContaining([
        '@fieldwright/react/phone',
        '@fieldwright/react CurrencyField',
        '@fieldwright/react CurrencyFieldProps.currency',
        '@fieldwright/react/styles.css --fw-color-accent',
        '@fieldwright/input ChangeReason.paste',
      ]),
    );
    const today = new Set(namesIn(packages.map(({ folder }) => readFileSync(join(folder, 'api.md'), 'utf8'))));
    expect(promised.filter((name) => !today.has(name))).toEqual([]);
  });

  describe("its manual's examples, on today's packages", () => {
    beforeAll(async () => {
      // The manual shows an example by importing its text.
      const shown = oldFiles(/\.(mdx|stories\.tsx)$/).flatMap(({ path, text }) =>
        [...text.matchAll(RAW_IMPORT)].map(([, file]) => join(dirname(path), file)),
      );
      const importOf = (path) => `await import('../old/${path}')`;
      const rendered = [...new Set(shown)].filter((path) => path.endsWith('.tsx') && path !== NEXT_LAYOUT);
      const entries = rendered.map((path) => `'${path}': ${importOf(path)},\n`);
      writeFileSync(join(app, 'src/examples.ts'), `export const examples = {\n${entries.join('')}};`);

      // Nothing imports these files, so they are type-checked and never run.
      writeFileSync(join(app, 'src/shown.ts'), shown.map(importOf).join(';\n'));
      for (const { path, text } of oldFiles(/(\.mdx|README\.md)$/)) {
        for (const { 1: language, 2: code, index } of text.matchAll(CODE_BLOCK)) {
          const name = `src/${path.replaceAll('/', '-')}-${index}.${language}`;
          writeFileSync(join(app, name), code.replaceAll("'fieldwright/", "'@fieldwright/"));
        }
      }
      await install(app, ...tarballs());
    });

    test('type-check', async () => {
      expect(await run(app, ['npx', 'tsc'])).toBe('');
    });

    test('render, with no error or warning', async () => {
      // A development build, because only that one warns.
      await run(app, ['npx', 'vite', 'build', '--minify', 'false'], { NODE_ENV: 'development' });
      const { page, complaints } = await openBuiltApp(app);
      await page.waitForFunction(() => window.renderEach);
      const results = await page.evaluate(() => window.renderEach());
      expect(results.length).toBeGreaterThan(150);
      expect(results.filter(({ error, html }) => error || !html)).toEqual([]);
      expect(complaints).toEqual([]);
    });
  });
});
