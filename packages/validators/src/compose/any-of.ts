import { checkOption } from '@fieldwright/formatters/internal';
import type { Rule, RuleIssue } from '../engine/rule.ts';
import { sequence } from '../engine/sequence.ts';
import { fail, runStep, STOP, type Scope } from '../engine/step.ts';
import { splitMembers, type Members } from './members.ts';

/**
 * Passes if one alternative does, and gives that one's value. A list is one alternative of several rules. If none
 * passes, the first one's issues are reported; a `message` can name all the choices.
 */
export function anyOf<T>(...members: Members<T>): Rule<T> {
  const [alternatives, options] = splitMembers(members);
  checkOption(alternatives.length, 'alternatives', 'hold at least one rule');
  // An alternative that is switched off must not let everything pass.
  const inner = alternatives.filter(Boolean).map((rules) => sequence([rules]));
  return {
    '~step': {
      inner,
      indirect: true,
      run(value, scope) {
        const failures: RuleIssue[][] = [];
        for (const [at, step] of inner.entries()) {
          const own: Scope = { ...scope, issues: [], warnings: [], pending: false };
          const next = runStep(step, value, own, at);
          scope.pending ||= own.pending;
          if (own.pending || next !== STOP) {
            for (const warning of own.warnings) scope.warnings.push(warning);
            return next;
          }
          failures.push(own.issues);
        }
        // An alternative that could not be checked might have passed, so the value cannot be called wrong.
        const unchecked = failures.flat().find(({ code }) => code === 'check-failed');
        if (unchecked) return fail(scope, unchecked);
        for (const found of failures[0]?.slice(0, options?.message ? 1 : undefined) ?? []) fail(scope, found, options);
        return failures.length ? STOP : value;
      },
    },
  };
}
