// Makes a campaign of every `fc.assert`: it gets the round's seed in place of its own, and more runs.
import { beforeEach, inject, vi } from 'vitest';

const TIMES_AS_MANY = 3;

let meta;
beforeEach(({ task }) => void (meta = task.meta));

vi.mock('fast-check', async (original) => {
  const { default: fc } = await original();
  function assert(property, { numRuns = 100, ...parameters } = {}) {
    const runs = numRuns * TIMES_AS_MANY;
    meta.inputs = (meta.inputs ?? 0) + runs;
    return fc.assert(property, { ...parameters, seed: inject('seed'), numRuns: runs });
  }
  return { default: { ...fc, assert } };
});
