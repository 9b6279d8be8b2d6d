import { fileURLToPath } from 'node:url';
import { storybookTest } from '@storybook/addon-vitest/vitest-plugin';
import react from '@vitejs/plugin-react';
import { playwright } from '@vitest/browser-playwright';
import { defineConfig, type TestProjectInlineConfiguration } from 'vitest/config';
import { chromiumLaunchOptions } from './apps/storybook/tests/harness/chromium.ts';
import { commands } from './apps/storybook/tests/harness/commands.ts';
import { sourceAliases } from './source-aliases.ts';

const storybook = fileURLToPath(new URL('./apps/storybook', import.meta.url));

const chromium = () => ({
  enabled: true,
  headless: true,
  screenshotFailures: false,
  viewport: { width: 1024, height: 768 },
  provider: playwright({ launchOptions: chromiumLaunchOptions() }),
  instances: [{ browser: 'chromium' as const }],
  commands,
});

function inBrowser(name: string, include: string[], alias: typeof sourceAliases = []): TestProjectInlineConfiguration {
  return {
    root: storybook,
    cacheDir: `node_modules/.vite/${name}`,
    plugins: [react()],
    // A dependency that Vite discovers late reloads the page in the middle of a test.
    optimizeDeps: { entries: include, include: ['react/jsx-dev-runtime', 'react-dom/client'] },
    resolve: { alias: [...sourceAliases, ...alias], dedupe: ['react', 'react-dom'] },
    // The files share one clipboard, and focus is only real in one page at a time.
    test: {
      name,
      include,
      setupFiles: 'tests/harness/setup.ts',
      browser: chromium(),
      fileParallelism: false,
      testTimeout: 30_000,
    },
  };
}

export default defineConfig({
  resolve: { alias: sourceAliases },
  test: {
    testTimeout: 60_000,
    projects: [
      { extends: true, test: { name: 'node', include: ['packages/*/src/**/*.test.ts'] } },
      {
        extends: true,
        plugins: [react()],
        test: { name: 'jsdom', include: ['packages/*/src/**/*.test.tsx'], environment: 'jsdom', globals: true },
      },
      {
        root: storybook,
        plugins: [storybookTest({ configDir: `${storybook}/.storybook` })],
        test: { name: 'stories', browser: chromium(), fileParallelism: false },
      },
      inBrowser('browser', ['tests/**/*.test.{ts,tsx}']),
      inBrowser(
        'react-18',
        ['tests/react/**/*.test.tsx'],
        [{ find: /^(react|react-dom)(\/.*)?$/, replacement: `${storybook}/node_modules/$1-18$2` }],
      ),
    ],
  },
});
