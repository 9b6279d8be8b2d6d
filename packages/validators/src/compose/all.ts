import type { Rule } from '../engine/rule.ts';
import { stepsOf } from '../engine/sequence.ts';
import { fail, runStep, STOP } from '../engine/step.ts';
import { splitMembers, type Members } from './members.ts';

/** Runs every rule and reports every failure, not only the first. A `message` replaces all of their messages. */
export function all<T>(...members: Members<T>): Rule<T> {
  const [rules, options] = splitMembers(members);
  const inner = stepsOf(rules);
  return {
    '~step': {
      inner,
      run(value, scope) {
        const own = { ...scope, issues: [], pending: false };
        let failed = false;
        for (const [at, step] of inner.entries()) {
          const next = runStep(step, value, own, at);
          // The rules after a waiting one may need the value that it gives.
          if (own.pending) {
            scope.pending = true;
            return STOP;
          }
          if (next === STOP) failed = true;
          else value = next;
        }
        for (const found of options?.message ? own.issues.slice(0, 1) : own.issues) fail(scope, found, options);
        return failed ? STOP : value;
      },
    },
  };
}
