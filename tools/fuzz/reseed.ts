// Stands in for fast-check, and makes a campaign of every `fc.assert`: it gets the round's seed, and more runs.
import fc from 'fast-check';
import { beforeEach, inject, type TaskMeta } from 'vitest';

declare module 'vitest' {
  interface ProvidedContext {
    seed: number;
  }
  interface TaskMeta {
    /** How many inputs the test's properties were given. */
    inputs?: number;
  }
}

const TIMES_AS_MANY = 3;

let meta: TaskMeta;
beforeEach(({ task }) => void (meta = task.meta));

export function assert<Input>(
  property: fc.IRawProperty<Input>,
  { numRuns = 100, ...parameters }: fc.Parameters<Input> = {},
): Promise<void> | void {
  const runs = numRuns * TIMES_AS_MANY;
  meta.inputs = (meta.inputs ?? 0) + runs;
  return fc.assert(property, { ...parameters, seed: inject('seed'), numRuns: runs });
}

export * from 'fast-check';
export default { ...fc, assert };
