import fc from 'fast-check';
import { test } from 'vitest';
import { server } from 'vitest/browser';
import { runsOf } from '../../../../react/src/conformance/model/apps/runs.test-kit.ts';
import { SUBJECTS } from '../../../../react/src/conformance/model/apps/subjects.test-kit.ts';
import { BoundScene, FORMS } from './bound-scene.test-kit.tsx';

/** A test here is hundreds of steps, which a busy machine makes slow. The fuzzer's 0, for no limit, stays 0. */
const timeout = server.config.testTimeout * 4;

const setups = fc.record({
  form: fc.constantFrom(...Object.keys(FORMS)),
  policy: fc.constantFrom('keeps', 'keeps', 'keeps', 'limits', 'sorts'),
});

test.each(Object.keys(SUBJECTS))('%s keeps the four invariants when it is bound', { timeout }, async (name) => {
  const runs = runsOf(name, { Scene: BoundScene, setups, hasSavedForm: true });
  await fc.assert(runs, { seed: 1, numRuns: 4, unbiased: true });
});
