import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';
import { sourceAliases } from '../../source-aliases.ts';

export default defineConfig({
  root: fileURLToPath(new URL('../..', import.meta.url)),
  resolve: { alias: sourceAliases },
  test: {
    include: ['packages/*/src/**/*.test.ts'],
    setupFiles: 'apps/fuzz/reseed.js',
    // A thread ends with its process, even in the middle of a loop.
    pool: 'threads',
    testTimeout: 0,
  },
});
