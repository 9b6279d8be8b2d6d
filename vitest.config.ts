import { fileURLToPath } from 'node:url';
import { storybookTest } from '@storybook/addon-vitest/vitest-plugin';
import react from '@vitejs/plugin-react';
import { playwright } from '@vitest/browser-playwright';
import { defineConfig } from 'vitest/config';
import { chromiumLaunchOptions } from './apps/storybook/tests/harness/chromium.ts';
import { commands } from './apps/storybook/tests/harness/commands.ts';
import { inBrowser } from './apps/storybook/tests/harness/project.ts';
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

export default defineConfig({
  resolve: { alias: sourceAliases },
  test: {
    testTimeout: 60_000,
    projects: [
      { extends: true, test: { name: 'node', include: ['{packages,apps}/*/src/**/*.test.ts'] } },
      {
        extends: true,
        plugins: [react()],
        test: { name: 'jsdom', include: ['packages/*/src/**/*.test.tsx'], environment: 'jsdom', globals: true },
      },
      {
        root: storybook,
        plugins: [storybookTest({ configDir: `${storybook}/.storybook` })],
        test: { name: 'stories', exclude: ['**/*.mdx'], browser: chromium(), fileParallelism: false },
      },
      inBrowser('browser', chromium(), ['tests/**/*.test.{ts,tsx}']),
      inBrowser(
        'react-18',
        chromium(),
        ['tests/react/**/*.test.tsx'],
        [{ find: /^(react|react-dom)(\/.*)?$/, replacement: `${storybook}/node_modules/$1-18$2` }],
      ),
    ],
  },
});
