import { defineConfig } from 'vitest/config';

const minutes = 60_000;

export default defineConfig({
  test: {
    include: ['tests/*.test.ts'],
    globalSetup: 'tests/harness/release.ts',
    // Installs wait on the network and builds on the processor, so two files overlap well.
    maxWorkers: 2,
    testTimeout: 15 * minutes,
    hookTimeout: 15 * minutes,
    reporters: 'verbose',
    expect: { poll: { timeout: 30_000 } },
  },
});
