import type { Format } from '@fieldwright/formatters';
import type { FieldRule, RuleIssue, ValidationContext } from '../engine/rule.ts';
import { stepsOf } from '../engine/sequence.ts';
import type { Step } from '../engine/step.ts';

/** Steps with those nested in them. `direct` leaves out the nested ones that may not apply to the value itself. */
const flatten = (steps: Step[] = [], direct = false): Step[] =>
  steps.flatMap((step) => (direct && step.indirect ? [step] : [step, ...flatten(step.inner, direct)]));

/** Whether the rules always refuse an empty value with `required`. */
export const isRequired = <T>(rules: readonly FieldRule<T>[]): boolean =>
  flatten(stepsOf(rules), true).some((step) => step.required);

/** The names of the other fields that the rules read. */
export const dependenciesOf = <T>(rules: readonly FieldRule<T>[]): string[] => [
  ...new Set(flatten(stepsOf(rules)).flatMap((step) => step.dependsOn ?? [])),
];

/** A field's format, which also refuses the keys that would break an `enforce` among its rules. */
export function withEnforcedRules<T>(
  format: Format<T>,
  rules: readonly FieldRule<never>[],
  context: () => ValidationContext,
): Format<T> {
  const steps = stepsOf(rules);
  return flatten(steps).find((step) => step.guardEdits)?.guardEdits!(format, steps, context) ?? format;
}

/** Each requirement of the `password` rule among the rules, and whether the value meets it. */
export function passwordChecklist<T>(
  rules: readonly FieldRule<T>[],
  value: unknown,
): { issue: RuleIssue; met: boolean }[] | undefined {
  const password = flatten(stepsOf(rules), true).find((step) => step.checklist);
  return password?.checklist?.(typeof value === 'string' ? value : '');
}
