import type { Format } from '@fieldwright/formatters';
import { fill, issue } from '@fieldwright/formatters/internal';
import type { Options, RuleIssue, ValidationContext } from './rule-io.ts';

/** What a step gives in place of a value when it has failed, or is waiting for an answer. */
export const STOP = Symbol.for('fieldwright.stop');

/** A rule as the engine sees it. Steps are synchronous: one that has to wait stops, and is run again later. */
export interface Step {
  /** Gives the value for the next step, or `STOP`. */
  run(value: unknown, scope: Scope): unknown;
  /** The steps nested in this one. */
  inner?: Step[];
  /** The inner steps may not apply, may not block, or are about a part of the value. */
  indirect?: boolean;
  required?: boolean;
  /** It reads text as a value, so the steps before it are about that text. */
  parses?: boolean;
  dependsOn?: readonly string[];
  /** Set by `enforce`, so that only apps that use it load it. It makes a format refuse the keys that break such rules. */
  guardEdits?<T>(format: Format<T>, steps: Step[], context: () => ValidationContext): Format<T>;
  /** The requirements of a password, and whether a text meets each. */
  checklist?(text: string): { issue: RuleIssue; met: boolean }[];
}

/** A call to code from outside, which may answer with a promise. */
export interface Call {
  start(source: { signal?: AbortSignal }): unknown;
  input: unknown;
  /** Whatever else the answer depends on. */
  facts?: unknown[];
  debounce?: number;
}

/** One pass over the rules. */
export interface Scope {
  context: ValidationContext;
  issues: RuleIssue[];
  warnings: RuleIssue[];
  /** Where the running step is among the nested rules. It names a call from one pass to the next. */
  position: PropertyKey[];
  /** The objects that `object` rules have entered, outermost first. */
  objects?: object[];
  /** A step is waiting, so this pass gives no verdict. */
  pending?: boolean;
  /** Gives the answer, throws the failure, or gives `STOP` and sets `pending`. */
  call(call: Call): unknown;
}

/** Runs a step. Whatever it throws becomes an issue. */
export function runStep(step: Step, value: unknown, scope: Scope, key: PropertyKey): unknown {
  scope.position.push(key);
  try {
    value = step.run(value, scope);
  } catch (cause) {
    const failed = issue('check-failed', 'This could not be checked. Try again');
    value = fail(scope, Object.defineProperty(failed, 'cause', { value: cause }));
  }
  scope.position.pop();
  return value;
}

/** Puts the app's own message on an issue, if the options have one. */
export function worded(found: RuleIssue, options?: Options): RuleIssue {
  const message = typeof options === 'string' ? options : options?.message;
  if (!message) return found;
  const { params = {} } = found;
  return { ...found, message: typeof message === 'string' ? fill(message, params) : message(params), custom: true };
}

/** Records an issue. A step fails by returning this. */
export function fail(scope: Scope, found: RuleIssue, options?: Options): typeof STOP {
  scope.issues.push(worded(found, options));
  return STOP;
}

export const isThenable = (value: unknown): value is PromiseLike<unknown> =>
  typeof (value as PromiseLike<unknown> | undefined)?.then === 'function';
