import { contextOf, namesOf, valueNamed } from '../engine/context.ts';
import type { Rule, RuleContext, RuleOptions } from '../engine/rule.ts';
import { sequence } from '../engine/sequence.ts';
import { fail, runStep, STOP, type Scope } from '../engine/step.ts';
import { isMissing } from '../presence/required.ts';
import { splitMembers, type Members, type Rules } from './members.ts';

/** The options of `when`. */
export interface WhenOptions<T> extends RuleOptions {
  /** The rules that apply if the condition does not hold. */
  otherwise?: Rules<T>;
  /** The other fields that the condition reads. An async condition runs again when they change. */
  dependsOn?: string | readonly string[];
}

/**
 * Runs rules only if a condition is true. The condition is a boolean, a function, or the name of a field that must be
 * filled in or checked. A function is also called for an empty value.
 */
export function when<T>(
  condition: boolean | string | ((value: T, context: RuleContext) => unknown),
  ...members: Members<T, WhenOptions<T>>
): Rule<T> {
  const [rules, options = {}] = splitMembers(members);
  const inner = [sequence(rules), sequence([options.otherwise])];
  const dependsOn = namesOf(options.dependsOn).concat(typeof condition === 'string' ? condition : []);

  function holds(input: unknown, scope: Scope): unknown {
    if (typeof condition === 'string') return !isMissing(valueNamed(scope, condition));
    if (typeof condition !== 'function') return condition;
    const facts = [String(condition), dependsOn.map((name) => valueNamed(scope, name))];
    return scope.call({ start: (source) => condition(input as T, contextOf(scope, source)), input, facts });
  }

  return {
    '~step': {
      inner,
      indirect: true,
      dependsOn,
      run(value, scope) {
        const answer = holds(value, scope);
        if (answer === STOP) return STOP;
        const branch = answer ? 0 : 1;
        const start = scope.issues.length;
        const next = runStep(inner[branch]!, value, scope, branch);
        const [found] = options.message ? scope.issues.splice(start) : [];
        return found ? fail(scope, found, options) : next;
      },
    },
  };
}
