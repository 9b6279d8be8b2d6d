import fc from 'fast-check';
import { test } from 'vitest';
import { server } from 'vitest/browser';
import { PACES } from './pace.test-kit.ts';
import { PlainScene } from './plain-scene.test-kit.tsx';
import { POLICIES } from './policies.test-kit.ts';
import { runsOf } from './runs.test-kit.ts';
import { SUBJECTS } from './subjects.test-kit.ts';

/** A test here is hundreds of steps, which a busy machine makes slow. The fuzzer's 0, for no limit, stays 0. */
const timeout = server.config.testTimeout * 4;

const setups = fc.record({
  pace: fc.constantFrom('prompt', 'uncontrolled', ...PACES),
  policy: fc.constantFrom('keeps', ...Object.keys(POLICIES)),
});

test.each(Object.keys(SUBJECTS))('%s keeps the four invariants in a plain form', { timeout }, async (name) => {
  const runs = runsOf(name, { Scene: PlainScene, setups, hasSavedForm: false });
  await fc.assert(runs, { seed: 1, numRuns: 4, unbiased: true });
});
