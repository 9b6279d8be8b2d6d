import { expect, test } from 'vitest';
import { createApp, importInApp, install, installedVersion, publicEntries, tarballs } from './harness/apps.ts';
import { expectViteAppToWork } from './harness/browser.ts';
import { run } from './harness/shell.ts';

const react18 = ['react@18.3.1', 'react-dom@18.3.1', '@types/react@18.3.12', '@types/react-dom@18.3.1'];

test.each([
  [18, react18],
  [19, []],
])('a Vite app on React %i type-checks, builds and takes an amount', async (major, overrides) => {
  const app = createApp('vite');
  await install(app, ...tarballs(), ...overrides);
  expect(parseInt(installedVersion(app, 'react'))).toBe(major);

  importInApp(
    app,
    publicEntries.filter(({ types }) => types).map(({ specifier }) => specifier),
  );
  await run(app, ['npm', 'run', 'build']);
  await expectViteAppToWork(app);
});
