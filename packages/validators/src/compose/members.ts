import type { FieldRule, Options, RuleOptions } from '../engine/rule.ts';

/** A rule, or a list of rules. */
export type Rules<T> = FieldRule<T> | readonly FieldRule<T>[];

/** The arguments of a rule that is made of others: rules, then perhaps options. */
export type Members<T, O = RuleOptions> = Rules<T>[] | [...rules: Rules<T>[], options: Options<O>];

export function splitMembers<T, O>(members: Members<T, O>): [rules: Rules<never>[], options?: O] {
  const last: unknown = members.at(-1);
  if (last && typeof last === 'string') return [members.slice(0, -1) as Rules<never>[], { message: last } as O];
  const isOptions =
    last && typeof last === 'object' && !Array.isArray(last) && !('~step' in last || '~standard' in last);
  return isOptions ? [members.slice(0, -1) as Rules<never>[], last as O] : [members as Rules<never>[]];
}
