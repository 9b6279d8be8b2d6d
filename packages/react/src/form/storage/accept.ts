import { validator as join, type FieldRule } from '@fieldwright/validators';

type Judge = FieldRule<never> | readonly FieldRule<never>[];

const kindOf = (value: unknown) => (Array.isArray(value) ? 'list' : typeof value);

/** `null` is a field that was emptied, and can stand for a text or a number but not for a list or a record. */
const resembles = (value: unknown, fallback: unknown) =>
  fallback == null || (value === null ? typeof fallback !== 'object' : kindOf(value) === kindOf(fallback));

/** Stored data as the app may hold it, after the validator's transforms. `undefined` refuses it. */
export function accept(data: unknown, judge: Judge, fallback: unknown): unknown {
  if (data === undefined) return undefined;
  const rules = [judge].flat().filter((rule) => !!rule);
  const result = join<never>(rules)['~standard'].validate(data);
  if (result instanceof Promise) {
    throw new TypeError('Fieldwright: the "validator" of usePersistedValue must answer at once, not with a promise.');
  }
  if (result.issues) return undefined;
  // Fieldwright's rules pass an empty value of any kind unseen, which is no reason to hand `null` over for a record.
  const empty = data === null || data === '' || (Array.isArray(data) && !data.length);
  const unseen = !rules.length || (empty && rules.every((rule) => '~step' in rule));
  return unseen && !resembles(result.value, fallback) ? undefined : result.value;
}
