import { outcomeOf, pass, type Outcome } from './pass.ts';
import type { FieldRule, Result, Rule, ValidationContext } from './rule.ts';
import { sequence } from './sequence.ts';
import type { StandardSchema } from './standard-schema.ts';
import { isThenable, STOP, type Step } from './step.ts';

/**
 * Rules that are ready to run. It is a rule itself, and a Standard Schema. `T` is the value that it gives, and `Input`
 * the value that can pass, before any transform.
 */
export interface Validator<T = unknown, Input = unknown> extends Rule<unknown, T, Input>, StandardSchema<Input, T> {
  /** Validates any value. Throws if it reaches an async rule: use `validateAsync` for those. */
  validate(value: unknown, context?: ValidationContext): Result<T>;
  /** Validates any value, and waits for async rules. Never rejects. */
  validateAsync(value: unknown, context?: ValidationContext): Promise<Result<T>>;
}

/** Gives the result, or the way to wait for it. Each call to outside code is made once, however many passes it takes. */
function judge(
  step: Step,
  value: unknown,
  context: ValidationContext,
  outcomes?: Map<string, Outcome>,
): Result | (() => Promise<Result>) {
  const waits: Promise<unknown>[] = [];
  const result = pass(step, value, context, function (call) {
    const key = this.position.join();
    const known = (outcomes ??= new Map()).get(key) as Outcome | undefined;
    if (known) return known();
    const answer = call.start(context);
    outcomes.set(key, () => answer);
    if (!isThenable(answer)) return answer;
    waits.push(outcomeOf(answer).then((outcome) => outcomes!.set(key, outcome)));
    this.pending = true;
    return STOP;
  });
  if (!waits.length) return result!;
  return () => Promise.all(waits).then(() => finish(judge(step, value, context, outcomes)));
}

const finish = (judged: ReturnType<typeof judge>) => (typeof judged === 'function' ? judged() : judged);

/** Makes a step runnable by itself. */
export function validatorOf<T>(step: Step): Validator<T> {
  const start = (value: unknown, context?: ValidationContext) => judge(step, value, context ?? {});
  const made: Validator = {
    '~step': step,
    // A result already has the standard's shape: a value, or issues with a message and a path.
    '~standard': { version: 1, vendor: 'fieldwright', validate: (value) => finish(start(value)) },
    validateAsync: async (value, context) => finish(start(value, context)),
    validate(value, context) {
      const judged = start(value, context);
      if (typeof judged !== 'function') return judged;
      throw new Error('Fieldwright: validate() reached an async rule. Use validateAsync().');
    },
  };
  return made as Validator<T>;
}

/** A rule or an outside schema, as the types of `validator` follow it. Only one that converts gives `Source` a type. */
export type Link<In, Out, Source = unknown> = Rule<In, Out, Source> | StandardSchema<Declared<Source>, Out>;

/** Where no source was inferred or named, any will do. */
type Declared<Source> = [Source] extends [never] ? unknown : Source;

/** The input of a row of rules: the source of the first that converts. Where none does, the value stays as it came. */
export type InputOf<Sources, Output> = Sources extends [infer First, ...infer Rest]
  ? [First] extends [never]
    ? InputOf<Rest, Output>
    : First
  : Output;

/**
 * Combines rules into a validator. They run in order, may transform the value, and stop at the first failure.
 * TypeScript infers the value's type through up to eight rules. For more, nest validators.
 */
export function validator<A, B, S1 = never>(...rules: [Link<A, B, S1>]): Validator<B, InputOf<[S1], B>>;
export function validator<A, B, C, S1 = never, S2 = never>(
  ...rules: [Link<A, B, S1>, Link<B, C, S2>]
): Validator<C, InputOf<[S1, S2], C>>;
export function validator<A, B, C, D, S1 = never, S2 = never, S3 = never>(
  ...rules: [Link<A, B, S1>, Link<B, C, S2>, Link<C, D, S3>]
): Validator<D, InputOf<[S1, S2, S3], D>>;
export function validator<A, B, C, D, E, S1 = never, S2 = never, S3 = never, S4 = never>(
  ...rules: [Link<A, B, S1>, Link<B, C, S2>, Link<C, D, S3>, Link<D, E, S4>]
): Validator<E, InputOf<[S1, S2, S3, S4], E>>;
export function validator<A, B, C, D, E, F, S1 = never, S2 = never, S3 = never, S4 = never, S5 = never>(
  ...rules: [Link<A, B, S1>, Link<B, C, S2>, Link<C, D, S3>, Link<D, E, S4>, Link<E, F, S5>]
): Validator<F, InputOf<[S1, S2, S3, S4, S5], F>>;
export function validator<A, B, C, D, E, F, G, S1 = never, S2 = never, S3 = never, S4 = never, S5 = never, S6 = never>(
  ...rules: [Link<A, B, S1>, Link<B, C, S2>, Link<C, D, S3>, Link<D, E, S4>, Link<E, F, S5>, Link<F, G, S6>]
): Validator<G, InputOf<[S1, S2, S3, S4, S5, S6], G>>;
export function validator<
  A,
  B,
  C,
  D,
  E,
  F,
  G,
  H,
  S1 = never,
  S2 = never,
  S3 = never,
  S4 = never,
  S5 = never,
  S6 = never,
  S7 = never,
>(
  ...rules: [
    Link<A, B, S1>,
    Link<B, C, S2>,
    Link<C, D, S3>,
    Link<D, E, S4>,
    Link<E, F, S5>,
    Link<F, G, S6>,
    Link<G, H, S7>,
  ]
): Validator<H, InputOf<[S1, S2, S3, S4, S5, S6, S7], H>>;
export function validator<
  A,
  B,
  C,
  D,
  E,
  F,
  G,
  H,
  I,
  S1 = never,
  S2 = never,
  S3 = never,
  S4 = never,
  S5 = never,
  S6 = never,
  S7 = never,
  S8 = never,
>(
  ...rules: [
    Link<A, B, S1>,
    Link<B, C, S2>,
    Link<C, D, S3>,
    Link<D, E, S4>,
    Link<E, F, S5>,
    Link<F, G, S6>,
    Link<G, H, S7>,
    Link<H, I, S8>,
  ]
): Validator<I, InputOf<[S1, S2, S3, S4, S5, S6, S7, S8], I>>;
export function validator<T = unknown>(...rules: (FieldRule<T> | readonly FieldRule<T>[])[]): Validator<T, T>;
export function validator(...rules: (FieldRule | readonly FieldRule[])[]): Validator {
  return validatorOf(sequence(rules));
}
