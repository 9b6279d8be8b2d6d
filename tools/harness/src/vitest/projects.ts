import { join } from 'node:path';
import react from '@vitejs/plugin-react';
import { playwright } from '@vitest/browser-playwright';
import type { UserWorkspaceConfig } from 'vitest/config';
import type { BrowserConfigOptions } from 'vitest/node';
import { sourceAliases } from '../../../../source-aliases.ts';
import { findLightestChromium } from '../chromium/find.ts';
import { CHROMIUM_ARGS } from '../chromium/launch.ts';
import { commands } from './commands.ts';

export const BROWSER_TESTS = 'src/**/*.browser.test.{ts,tsx}';

const harness = join(import.meta.dirname, '../..');
const STYLES = join(harness, '../../packages/react/src/styles.css');

export const REACT_18 = [{ find: /^(react|react-dom)(\/.*)?$/, replacement: `${harness}/node_modules/$1-18$2` }];

/** The settings that every browser runs with. */
export const HEADLESS = {
  enabled: true,
  headless: true,
  screenshotFailures: false,
  viewport: { width: 1024, height: 768 },
};

/** The test options that choose a browser. */
export type BrowserChoice = { browser: BrowserConfigOptions; globalSetup?: string; isolate?: boolean };

export const inChromium = (): BrowserChoice => ({
  globalSetup: join(import.meta.dirname, 'check-browser.ts'),
  // The files take turns in one page: loading every module again takes longer than most files' tests.
  isolate: false,
  browser: {
    ...HEADLESS,
    provider: playwright({ launchOptions: { args: CHROMIUM_ARGS, executablePath: findLightestChromium() } }),
    instances: [{ browser: 'chromium' }],
    commands,
  },
});

/** The `*.test.ts` files of a workspace, in Node. */
export const nodeProject = (root: string): UserWorkspaceConfig => ({
  root,
  resolve: { alias: sourceAliases },
  test: {
    name: 'node',
    include: ['src/**/*.test.ts'],
    exclude: [BROWSER_TESTS],
    testTimeout: 60_000,
    // A worker keeps its modules, and the locale data that they have read, from one file to the next.
    isolate: false,
  },
});

/** The `*.test.tsx` files of a workspace, in jsdom. */
export const jsdomProject = (root: string): UserWorkspaceConfig => ({
  root,
  plugins: [react()],
  resolve: { alias: sourceAliases },
  test: {
    name: 'jsdom',
    include: ['src/**/*.test.tsx'],
    exclude: [BROWSER_TESTS],
    environment: 'jsdom',
    globals: true,
    testTimeout: 60_000,
  },
});

export interface BrowserProjectOptions extends BrowserChoice {
  name: string;
  /** Globs from the workspace's folder. One that starts with `!` leaves files out. */
  include: string[];
  /** Whether the page gets the style sheet of `@fieldwright/react`. */
  styles?: boolean;
  alias?: typeof sourceAliases;
  setupFiles?: string[];
}

/** Some test files of a workspace, in a browser. */
export function browserProject(root: string, options: BrowserProjectOptions): UserWorkspaceConfig {
  const { name, browser, globalSetup, isolate = true, include, styles, alias = [], setupFiles = [] } = options;
  return {
    root,
    cacheDir: `node_modules/.vite/${name}`,
    plugins: [react()],
    optimizeDeps: {
      // A dependency that Vite discovers late reloads the page in the middle of a test. So it scans all the files
      // first, and does so on every run: a cache would lack what a new test imports.
      entries: include,
      include: ['react/jsx-dev-runtime', 'react-dom/client'],
      force: true,
    },
    resolve: { alias: [...sourceAliases, ...alias], dedupe: ['react', 'react-dom'] },
    test: {
      name,
      include,
      setupFiles: [...(styles ? [STYLES] : []), join(import.meta.dirname, 'setup.ts'), ...setupFiles],
      browser,
      globalSetup,
      isolate,
      // The files share one clipboard, and focus is only real in one page at a time.
      fileParallelism: false,
      testTimeout: 30_000,
    },
  };
}
