import type { StandardSchema } from './standard-schema.ts';
import type { Step } from './step.ts';

export type { Options, Result, RuleContext, RuleIssue, RuleOptions, ValidationContext } from './rule-io.ts';

/** A rule that takes an `In`, whatever it gives. */
export interface RuleFor<In> {
  /** How the rule runs. Not a public API. */
  readonly '~step': Step;
  /** Carries a type only. As a method it is bivariant, so a rule for strings fits after one for unknown values. */
  '~takes'?(value: In): void;
}

/**
 * One step of validation: it takes an `In` and, if that passes, gives an `Out`. A rule that converts its value to
 * another type names what it converts from as `Source`.
 */
export interface Rule<In = unknown, Out = In, Source = never> extends RuleFor<In> {
  /** Carries a type only. */
  readonly '~gives'?: { value: Out };
  /** Carries a type only. As a method it is bivariant, so a rule that converts fits wherever a rule does. */
  '~converts'?(source: Source): void;
}

/**
 * Anything that can be used in the `rules` of a field whose value is a `T`: a rule, a validator or a Standard Schema.
 * `false`, `null` and `undefined` are skipped, so `isCompany && required()` works.
 */
export type FieldRule<T = unknown> = RuleFor<T> | StandardSchema | false | null | undefined;

/** The empty values, which most rules accept without testing them. */
export type Empty = '' | null | undefined;

/** The empty values that a `T` may be. */
export type EmptyOf<T> = unknown extends T ? Empty : Extract<T, Empty>;

/** A `T` that is not empty. `Exclude` alone leaves the `null` in a `NoInfer<{ start: string } | null>`. */
export type Filled<T> = NonNullable<unknown extends T ? T : Exclude<T, Empty>>;

/** What is known of a `T` once a rule that takes only a `Kind` has passed it. */
export type Narrowed<T, Kind> = unknown extends T ? Kind | Empty : NonNullable<unknown> extends T ? Kind : T;
