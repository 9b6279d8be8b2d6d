import { checkOption, issue } from '@fieldwright/formatters/internal';
import { contextOf, namesOf, valueNamed } from '../engine/context.ts';
import type { Filled, Options, Rule, RuleContext, RuleIssue, RuleOptions } from '../engine/rule.ts';
import { isEmpty, optionsOf } from '../engine/simple-rule.ts';
import { fail, STOP, type Step } from '../engine/step.ts';

/** The options of `check`, and of a rule made by `defineRule`. */
export interface CheckOptions extends RuleOptions {
  /** The issue's code, by which a catalog can translate it. */
  code?: string;
  /** Milliseconds to wait after the last edit before the check runs. A submit does not wait. Default: 0. */
  debounce?: number;
  /** The other fields that the check reads. It runs again when they change, and runs on an empty value too. */
  dependsOn?: string | readonly string[];
}

/** `true` passes and `false` fails. A string fails, and is the message. */
export type Verdict = boolean | string | PromiseLike<boolean | string>;

type Predicate = (value: never, context: RuleContext) => Verdict;

/** `identity` tells this check from another that comes to stand at the same position. */
export function checkStep(
  predicate: Predicate,
  makeIssue: () => RuleIssue,
  options: Options<CheckOptions> | undefined,
  identity: unknown[],
): Step {
  const { debounce = 0, dependsOn } = optionsOf(options);
  const names = namesOf(dependsOn);
  checkOption(Number.isFinite(debounce) && debounce >= 0, 'debounce', 'be a number of milliseconds from 0');
  return {
    dependsOn: names,
    run(input, scope) {
      if (!names.length && isEmpty(input)) return input;
      // The call may start after a debounce, when the pass has moved on.
      const here = { ...scope };
      const verdict = scope.call({
        start: (source) => predicate(input as never, contextOf(here, source)),
        input,
        facts: [identity, names.map((name) => valueNamed(scope, name))],
        debounce,
      });
      if (verdict === STOP) return STOP;
      if (!verdict) return fail(scope, makeIssue(), options);
      return typeof verdict === 'string' ? fail(scope, makeIssue(), { message: () => verdict }) : input;
    },
  };
}

/**
 * A rule of your own, sync or async. If the predicate throws or rejects, the issue is `check-failed`, and a field
 * tries again on submit. Code: `invalid`.
 */
export function check<T>(
  predicate: (value: T, context: RuleContext) => Verdict,
  options: CheckOptions & { dependsOn: string | readonly string[] },
): Rule<T>;
export function check<T>(
  predicate: (value: Filled<T>, context: RuleContext) => Verdict,
  options?: Options<CheckOptions>,
): Rule<T>;
export function check(predicate: Predicate, options?: Options<CheckOptions>): Rule {
  checkOption(typeof predicate === 'function', 'predicate', 'be a function');
  const { code } = optionsOf(options);
  const makeIssue = () => ({ ...issue('invalid', 'Check what you entered'), ...(code && { code }) });
  // An inline predicate is a new function on each render, but its source stays the same.
  return { '~step': checkStep(predicate, makeIssue, options, [String(predicate), code]) };
}
