import { outcomeOf, pass, type Outcome } from './pass.ts';
import type { FieldRule, Result, Rule, ValidationContext } from './rule.ts';
import { sequence } from './sequence.ts';
import type { StandardSchema } from './standard-schema.ts';
import { isThenable, STOP, type Step } from './step.ts';

/** Rules that are ready to run. It is a rule itself, and a Standard Schema. */
export interface Validator<T = unknown> extends Rule<unknown, T>, StandardSchema<T> {
  /** Judges any value. Throws if it reaches a rule that answers with a promise. */
  validate(value: unknown, context?: ValidationContext): Result<T>;
  /** Judges any value, waiting for async rules. Never rejects. */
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

/** A rule or an outside schema, as the types of `validator` follow it. */
export type Link<In, Out> = Rule<In, Out> | StandardSchema<unknown, Out>;

/**
 * Joins rules into a validator. They run in order, may transform the value, and stop at the first failure.
 * The value's type is followed through eight rules; nest validators to follow it through more.
 */
export function validator<A, B>(...rules: [Link<A, B>]): Validator<B>;
export function validator<A, B, C>(...rules: [Link<A, B>, Link<B, C>]): Validator<C>;
export function validator<A, B, C, D>(...rules: [Link<A, B>, Link<B, C>, Link<C, D>]): Validator<D>;
export function validator<A, B, C, D, E>(...rules: [Link<A, B>, Link<B, C>, Link<C, D>, Link<D, E>]): Validator<E>;
export function validator<A, B, C, D, E, F>(
  ...rules: [Link<A, B>, Link<B, C>, Link<C, D>, Link<D, E>, Link<E, F>]
): Validator<F>;
export function validator<A, B, C, D, E, F, G>(
  ...rules: [Link<A, B>, Link<B, C>, Link<C, D>, Link<D, E>, Link<E, F>, Link<F, G>]
): Validator<G>;
export function validator<A, B, C, D, E, F, G, H>(
  ...rules: [Link<A, B>, Link<B, C>, Link<C, D>, Link<D, E>, Link<E, F>, Link<F, G>, Link<G, H>]
): Validator<H>;
export function validator<A, B, C, D, E, F, G, H, I>(
  ...rules: [Link<A, B>, Link<B, C>, Link<C, D>, Link<D, E>, Link<E, F>, Link<F, G>, Link<G, H>, Link<H, I>]
): Validator<I>;
export function validator<T = unknown>(...rules: (FieldRule<T> | readonly FieldRule<T>[])[]): Validator<T>;
export function validator(...rules: (FieldRule | readonly FieldRule[])[]): Validator {
  return validatorOf(sequence(rules));
}
