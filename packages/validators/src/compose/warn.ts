import type { Rule } from '../engine/rule.ts';
import { sequence } from '../engine/sequence.ts';
import { runStep, worded } from '../engine/step.ts';
import { splitMembers, type Members } from './members.ts';

/** Turns the failure of its rules into a warning, which is shown but never blocks. The value goes on unchanged. */
export function warn<T>(...members: Members<T>): Rule<T> {
  const [rules, options] = splitMembers(members);
  const step = sequence(rules);
  return {
    '~step': {
      inner: [step],
      indirect: true,
      run(value, scope) {
        // With a scope of its own, not even a pending check holds up the verdict.
        const own = { ...scope, issues: [] };
        runStep(step, value, own, 0);
        for (const found of own.issues) scope.warnings.push(worded(found, options));
        return value;
      },
    },
  };
}
