import type { FieldRule, RuleFor } from './rule.ts';
import type { StandardResult, StandardSchema } from './standard-schema.ts';
import { fail, runStep, STOP, type Step } from './step.ts';

function schemaStep({ '~standard': schema }: StandardSchema): Step {
  if (!schema) throw new TypeError('Fieldwright: expected a rule, such as required(), or a Standard Schema.');
  return {
    run(input, scope) {
      const result = scope.call({ start: () => schema.validate(input), input }) as
        StandardResult<unknown> | typeof STOP;
      if (result === STOP) return STOP;
      if (!result.issues) return result.value;
      for (const { message, path } of result.issues) {
        // ArkType's paths are a subclass of Array, which `map` would keep.
        const keys = Array.from(path ?? [], (part) => (typeof part === 'object' ? part.key : part));
        fail(scope, { code: 'schema', message, custom: true, ...(keys.length > 0 && { path: keys }) });
      }
      return STOP;
    },
  };
}

/** A rule that is switched off keeps its place, so that the checks after it keep theirs. */
const SKIPPED: Step = { run: (value) => value };

/** The steps of a list of rules, in which arrays may be nested. */
export function stepsOf(rules: readonly unknown[]): Step[] {
  return rules
    .flat()
    .map((rule) => (rule ? ((rule as RuleFor<unknown>)['~step'] ?? schemaStep(rule as StandardSchema)) : SKIPPED));
}

/** Runs rules in order, up to the first that fails. */
export function sequence(rules: readonly (FieldRule<never> | readonly FieldRule<never>[])[]): Step {
  const inner = stepsOf(rules);
  return {
    inner,
    run(value, scope) {
      // A restored value has no text any more, for the steps before a `parsed` to judge.
      const start = scope.context['~restored'] && value != null ? inner.findIndex((step) => step.parses) : 0;
      for (let at = Math.max(start, 0); at < inner.length && value !== STOP; at++)
        value = runStep(inner[at]!, value, scope, at);
      return value;
    },
  };
}
