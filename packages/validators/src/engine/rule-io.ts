import type { Issue } from '@fieldwright/formatters';

// What rules are given, and what they give back.

/** Why a value is not accepted. */
export interface RuleIssue extends Issue {
  /** The keys that lead to the invalid part, under `object`, `each` or a third-party schema. */
  path?: PropertyKey[];
  /** The message is the app's own, so no catalog replaces it. */
  custom?: true;
  /** On `check-failed`: what was thrown. It is not enumerable, so it stays out of a response. */
  cause?: unknown;
}

/** The result of validation. `value` is the value after its transforms. Warnings never make it invalid. */
export type Result<T = unknown> =
  | { valid: true; value: T; issues?: undefined; warnings: RuleIssue[] }
  | { valid: false; value?: undefined; issues: RuleIssue[]; warnings: RuleIssue[] };

/** What rules may know besides the value. */
export interface ValidationContext {
  /** The other values of the form, nested or flat by field name. */
  values?: object;
  /** Passed to checks, so that they can be aborted. */
  signal?: AbortSignal;
  /** The person's locale. Default: `en-US`. */
  locale?: string;
  /** Makes `required` accept `false`, as the No of a yes-or-no question. Selects and radio groups set it. */
  falseIsAnswer?: boolean;
  /** The value is one that these rules gave before, so it is not converted again. Not a public API. */
  '~restored'?: boolean;
}

/** What your own functions get besides the value. */
export interface RuleContext {
  /** The other values of the form, or of the `object` being validated. */
  values: Record<string, unknown>;
  /** Aborted once the answer is no longer wanted. Pass it to `fetch`. */
  signal: AbortSignal;
  /** The person's locale. */
  locale: string;
}

/** The options that every rule takes. */
export interface RuleOptions {
  /** Replaces the message in every language. A `{name}` in it is filled from the issue's params. */
  message?: string | ((params: Record<string, unknown>) => string);
}

/** A rule's last argument: its options, or just its message. */
export type Options<O = RuleOptions> = O | string;
