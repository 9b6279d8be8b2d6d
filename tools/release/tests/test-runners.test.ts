// The manual's Testing page shows the files of this fixture.
import { requireChromium } from '@fieldwright/harness/chromium';
import { beforeAll, expect, test } from 'vitest';
import { createApp, install, tarballs } from './harness/apps.ts';
import { serveBuiltApp } from './harness/browser.ts';
import { run } from './harness/shell.ts';

let app;

beforeAll(async () => {
  app = createApp('test-runners');
  await install(app, ...tarballs());
});

// The long time limit is for a busy machine.
test.each([
  ['Vitest', ['vitest', 'run', '--reporter=json', '--testTimeout=180000']],
  ['Jest', ['jest', '--json', '--no-cache', '--testTimeout=180000']],
])("an app's tests pass under %s", async (_, command) => {
  const report = JSON.parse(await run(app, ['npx', ...command]));
  expect(report).toMatchObject({ success: true, numPassedTests: 2 });
});

test("an app's test passes under Playwright", async () => {
  await run(app, ['npx', 'vite', 'build']);
  const env = { APP_URL: await serveBuiltApp(app), CHROMIUM_PATH: requireChromium() };
  expect(await run(app, ['npx', 'playwright', 'test'], env)).toContain('1 passed');
});
