import { pass } from '../engine/pass.ts';
import type { FieldRule, RuleIssue, ValidationContext } from '../engine/rule.ts';
import { sequence } from '../engine/sequence.ts';
import { STOP, type Scope } from '../engine/step.ts';

function leaveUnanswered(this: Scope): unknown {
  this.pending = true;
  return STOP;
}

/** The first issue that rules find before they reach a `check` or a schema, either of which might send a request. */
export function issueWithoutChecks<T>(
  rules: readonly FieldRule<T>[],
  value: unknown,
  context: ValidationContext,
): RuleIssue | undefined {
  return pass(sequence(rules), value, context, leaveUnanswered)?.issues?.[0];
}
