import type { FieldRule, Result, ValidationContext } from '../engine/rule.ts';
import { validator, type Link } from '../engine/validator.ts';

/** The options of `validated`. */
export interface ValidatedOptions<Fallback> {
  /** What is serialised in place of an invalid value. Default: `null`. */
  fallback?: Fallback;
  /** The value to begin with. Default: the fallback. */
  value?: unknown;
  /** Passed to the rules. */
  context?: ValidationContext;
}

type Serialised<T> = T extends { toJSON(): infer Json } ? Json : T;

/** A value in a data model, with its validation result. */
export interface Validated<T, Fallback = null> {
  /** The value as it was set, valid or not. */
  value: unknown;
  /** The validation result of the current value. */
  readonly result: Result<T>;
  /** Whether the value is valid now. */
  readonly valid: boolean;
  /** The value after its transforms, or the fallback if it is invalid. `JSON.stringify` calls this. */
  toJSON(): Serialised<T | Fallback>;
  /**
   * Restores what `toJSON` wrote, and returns this object. The rules judge it again, but `parsed` and `transform` do not
   * convert it a second time.
   */
  fromJSON(json: unknown): this;
}

/** How `JSON.stringify` writes a `Date`. */
const DATE_AS_JSON = /^\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d\.\d{3}Z$/;

const withDates = (json: unknown): unknown =>
  JSON.parse(JSON.stringify(json ?? null), (_, part: unknown) =>
    typeof part === 'string' && DATE_AS_JSON.test(part) ? new Date(part) : part,
  );

/** Holds a value in a model. An invalid value is kept, so that it can be corrected, but is never serialised. Sync rules only. */
export function validated<T, Fallback = null>(
  rule: Link<never, T>,
  options?: ValidatedOptions<Fallback>,
): Validated<T, Fallback>;
export function validated(rule: FieldRule, options: ValidatedOptions<unknown> = {}): Validated<unknown, unknown> {
  const { fallback = null, value = fallback, context } = options;
  const { validate } = validator(rule);
  const restoring = { ...context, '~restored': true };
  let held = { value, isRestored: false };
  return {
    get value() {
      return held.value;
    },
    set value(value) {
      held = { value, isRestored: false };
    },
    get result() {
      return validate(this.value, held.isRestored ? restoring : context);
    },
    get valid() {
      return this.result.valid;
    },
    toJSON() {
      const { result } = this;
      const chosen = result.valid ? result.value : fallback;
      // `JSON.stringify` does not call `toJSON` on what a `toJSON` gives, which would lose a date.
      return (chosen as Partial<Date> | null | undefined)?.toJSON?.() ?? chosen;
    },
    fromJSON(json) {
      // A timestamp is a `Date` again, unless the rules refuse that.
      const revived = withDates(json);
      this.value = validate(revived, restoring).valid ? revived : json;
      held.isRestored = true;
      return this;
    },
  };
}
