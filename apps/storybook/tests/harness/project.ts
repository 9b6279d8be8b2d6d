import { fileURLToPath } from 'node:url';
import react from '@vitejs/plugin-react';
import type { TestProjectInlineConfiguration } from 'vitest/config';
import type { BrowserConfigOptions } from 'vitest/node';
import { sourceAliases } from '../../../../source-aliases.ts';

/** A Vitest project that runs some of these tests in a browser. */
export function inBrowser(
  name: string,
  browser: BrowserConfigOptions,
  include: string[],
  alias: typeof sourceAliases = [],
): TestProjectInlineConfiguration {
  return {
    root: fileURLToPath(new URL('../..', import.meta.url)),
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
      browser,
      fileParallelism: false,
      testTimeout: 30_000,
    },
  };
}
