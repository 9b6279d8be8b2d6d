// The whole command, with Playwright and Chromium, on a project of two small pictures.
import { spawnSync } from 'node:child_process';
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { requireChromium } from '@fieldwright/harness/chromium';
import { expect, test } from 'vitest';
import { newProject, scratch } from './repository.test-kit.ts';

const { resolve } = createRequire(import.meta.url);
const quoted = JSON.stringify;
const sourceFile = (name) => quoted(join(import.meta.dirname, name));
const css = (width) => `div { height: 20px; width: 20px; background: teal } .button { width: ${width}px }`;

function smallProject() {
  const project = newProject();
  const command = `cd apps/site && node ${quoted(resolve('tsx/cli'))} ${sourceFile('cli.ts')}`;
  project.write('package.json', quoted({ type: 'module', scripts: { 'test:visual': command } }));
  project.write('apps/site/style.css', css(20));
  project.write(
    'apps/site/playwright.config.ts',
    `import { pictureSettings } from ${sourceFile('settings.ts')};
    export default { ...pictureSettings, reporter: 'list' };`,
  );
  project.write(
    'apps/site/tests/visual/pictures.spec.ts',
    `import { test } from ${quoted(resolve('@playwright/test').replace(/js$/, 'mjs'))};
    import { expectPicture, PICTURE_TAG } from ${sourceFile('pictures.ts')};
    test.use({ viewport: { width: 60, height: 60 } });
    for (const name of ['button', 'field']) {
      test(name, { tag: PICTURE_TAG }, async ({ page }) => {
        await page.setContent('<div class="' + name + '"></div>');
        await page.addStyleTag({ path: 'style.css' });
        await expectPicture(page, name + '.png');
      });
    }`,
  );
  return project;
}

/** Gives the exit status and the output. */
function run({ root }, browser, args = [], CI = '') {
  const env = { ...process.env, CHROMIUM_PATH: browser, CI, FORCE_COLOR: '0' };
  const { status, stdout, stderr } = spawnSync('npm', ['run', 'test:visual', '--', ...args], { cwd: root, env });
  return [status, `${stdout}${stderr}`];
}

const passes = (text) => [0, expect.stringContaining(text)];
const onlyButtonFails = [1, expect.stringMatching(/1 failed\n.*button.*\n.*1 passed/)];

// The other browser is a shell script.
test.skipIf(process.platform === 'win32')(
  'one pixel fails with either browser until it is approved, and without history the other one says so',
  { timeout: 600_000 },
  () => {
    const project = smallProject();
    const own = requireChromium();
    // The same version, but it draws other colours.
    const other = join(scratch(), 'browser');
    writeFileSync(other, `#!/bin/sh\nexec "${own}" "$@" --force-color-profile=color-spin-gamma24\n`, { mode: 0o755 });
    const baseline = (name) => readFileSync(join(project.places.baselines, name));

    expect(run(project, own, ['--update'])).toEqual(passes('Baselines written: 2.'));
    project.commit();
    const field = baseline('field.png');

    project.write('apps/site/style.css', css(21));
    expect(run(project, own)).toEqual(onlyButtonFails);
    project.commit();
    expect(run(project, other)).toEqual(onlyButtonFails);

    expect(run(project, other, ['--update'])).toEqual(passes('Baselines written: 1.'));
    expect(baseline('field.png')).toEqual(field);
    expect(run(project, other)).toEqual(passes('Committed baselines: 1. Drawn references: 1.'));

    rmSync(join(project.root, '.git'), { recursive: true });
    expect(run(project, other)).toEqual(passes('This copy has no git history'));
    expect(run(project, other, [], 'true')).toEqual([1, expect.stringContaining('Cannot compare 1 of the pictures')]);
    expect(run(project, other, ['--update'])).toEqual([1, expect.stringContaining('-- --all')]);
  },
);
