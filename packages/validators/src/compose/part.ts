import type { RuleIssue } from '../engine/rule.ts';
import { runStep, type Scope, type Step } from '../engine/step.ts';

function prefixPaths(issues: RuleIssue[], from: number, key: PropertyKey): void {
  for (let at = from; at < issues.length; at++) {
    const found = issues[at]!;
    // A format may give the same issue object twice, so it is copied. The copy must keep the hidden `cause`.
    const copy = { ...found, path: [key, ...(found.path ?? [])] };
    issues[at] = 'cause' in found ? Object.defineProperty(copy, 'cause', { value: found.cause }) : copy;
  }
}

/** Runs a step on the part of a value under `key`, and puts the key in front of its issues' paths. */
export function runPart(step: Step, part: unknown, scope: Scope, key: PropertyKey): unknown {
  const [issues, warnings] = [scope.issues.length, scope.warnings.length];
  const next = runStep(step, part, scope, key);
  prefixPaths(scope.issues, issues, key);
  prefixPaths(scope.warnings, warnings, key);
  return next;
}
