import type { Result, ValidationContext } from './rule.ts';
import { runStep, STOP, type Call, type Scope, type Step } from './step.ts';

/** Runs a step once from the top. Gives `undefined` if it has to wait; `call` decides what is remembered till then. */
export function pass(
  step: Step,
  input: unknown,
  context: ValidationContext,
  call: (this: Scope, call: Call) => unknown,
): Result | undefined {
  const scope: Scope = { context, issues: [], warnings: [], position: [], pending: false, call };
  const value = runStep(step, input, scope, 0);
  const { issues, warnings } = scope;
  if (!scope.pending) return value === STOP ? { valid: false, issues, warnings } : { valid: true, value, warnings };
}

/** An outcome to be read later: calling it gives the answer, or throws the failure. */
export type Outcome = () => unknown;

/** Waits for an answer. Never rejects. */
export const outcomeOf = (answer: unknown): Promise<Outcome> =>
  Promise.resolve(answer).then(
    (value) => () => value,
    (error: unknown) => () => {
      throw error;
    },
  );
