import type { Issue } from '@fieldwright/formatters';
import type { FieldRule, ValidationContext } from '@fieldwright/validators';
import { createRunner } from '@fieldwright/validators/internal';

/** Whether the entry of a field that is not mounted may be sent. */
export interface Verdict {
  /** What is wrong with it. The message says which field it is. */
  readonly error?: { type: string; message: string };
  /** Resolves when `error` is up to date. */
  settle?(): Promise<void>;
}

/**
 * The verdict of a field's last rules, for an entry that had no error when its field unmounted. A check may have been
 * under way, and a rule may read another field, so the rules run whenever the form validates.
 */
export function verdictOfRules(
  rules: readonly FieldRule<never>[],
  value: unknown,
  context: ValidationContext,
  say: (issue: Issue) => string,
): Verdict {
  const waiting: (() => void)[] = [];
  const runner = createRunner(() => waiting.splice(0).forEach((resume) => resume()));
  const verdict = {
    error: undefined as Verdict['error'],
    async settle() {
      let result;
      while (!(result = runner.run(rules, value, context, true))) {
        await new Promise<void>((resume) => waiting.push(resume));
      }
      const issue = result.issues?.[0];
      verdict.error = issue && { type: issue.code, message: say(issue) };
    },
  };
  return verdict;
}
