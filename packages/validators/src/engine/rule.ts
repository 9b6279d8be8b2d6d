import type { Issue } from '@fieldwright/formatters';
import type { StandardSchema } from './standard-schema.ts';
import type { Step } from './step.ts';

/** Why a value is not accepted. */
export interface RuleIssue extends Issue {
  /** The keys that lead to the faulty part, under `object`, `each` or an outside schema. */
  path?: PropertyKey[];
  /** The message is the app's own, so no catalog replaces it. */
  custom?: true;
  /** On `check-failed`: what was thrown. It is not enumerable, so it stays out of a response. */
  cause?: unknown;
}

/** The verdict on a value. `value` is the value after its transforms. Warnings never make it invalid. */
export type Result<T = unknown> =
  | { valid: true; value: T; issues?: undefined; warnings: RuleIssue[] }
  | { valid: false; value?: undefined; issues: RuleIssue[]; warnings: RuleIssue[] };

/** What rules may know besides the value. */
export interface ValidationContext {
  /** The other values of the form, nested or flat by field name. */
  values?: object;
  /** Handed to checks, so that they can give up. */
  signal?: AbortSignal;
  /** The person's locale. Default: `en-US`. */
  locale?: string;
  /** `required` takes `false` for the No of a yes-or-no question, not for an unticked box. Selects and radios set it. */
  falseIsAnswer?: boolean;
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

/** A rule that takes an `In`, whatever it gives. */
export interface RuleFor<In> {
  /** How the rule runs. Not a public API. */
  readonly '~step': Step;
  /** Carries a type only. As a method it is bivariant, so a rule for strings fits after one for unknown values. */
  '~takes'?(value: In): void;
}

/** One step of validation: it takes an `In` and, if that passes, gives an `Out`. */
export interface Rule<In = unknown, Out = In> extends RuleFor<In> {
  /** Carries a type only. */
  readonly '~gives'?: { value: Out };
}

/**
 * Anything that can stand in the `rules` of a field whose value is a `T`: a rule, a validator or a Standard Schema.
 * `false`, `null` and `undefined` are skipped, so `isCompany && required()` works.
 */
export type FieldRule<T = unknown> = RuleFor<T> | StandardSchema | false | null | undefined;

/** The values that most rules pass unseen. */
export type Empty = '' | null | undefined;

/** The empty values that a `T` may be. */
export type EmptyOf<T> = unknown extends T ? Empty : Extract<T, Empty>;

/** A `T` that is not empty. */
export type Filled<T> = unknown extends T ? NonNullable<T> : Exclude<T, Empty>;

/** What is known of a `T` once a rule that takes only a `Kind` has passed it. */
export type Narrowed<T, Kind> = unknown extends T ? Kind | Empty : NonNullable<unknown> extends T ? Kind : T;
