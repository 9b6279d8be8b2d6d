import { issue } from '@fieldwright/formatters/internal';
import type { EmptyOf, RuleFor, RuleOptions } from '../engine/rule.ts';
import { sequence } from '../engine/sequence.ts';
import { isEmpty } from '../engine/simple-rule.ts';
import { fail, STOP } from '../engine/step.ts';
import { validatorOf, type InputOf, type Link, type Validator } from '../engine/validator.ts';
import { splitMembers, type Members } from './members.ts';
import { runPart } from './part.ts';

/** A rule for a list or an object. It can be run by itself, and it stays filled after `required`. */
export type Container<T, Out, Input = Out> = RuleFor<T> &
  NoInfer<Omit<Validator<Out | EmptyOf<T>, Input | EmptyOf<T>>, keyof RuleFor<T>>>;

type ItemOf<T> = unknown extends T ? unknown : T extends readonly (infer Item)[] ? Item : unknown;

/**
 * Runs rules on every item of a list. Each issue's path starts with its item's index. `message` is used when the value
 * is not a list. Code: `not-a-list`.
 */
export function each<T, Out, Source = never>(
  rule: Link<NoInfer<ItemOf<T>>, Out, Source>,
  options?: RuleOptions,
): Container<T, Out[], InputOf<[Source], Out>[]>;
export function each<T, Item = ItemOf<T>>(...members: Members<Item>): Container<T, Item[]>;
export function each(...members: unknown[]): RuleFor<never> {
  const [rules, options] = splitMembers(members as Members<unknown>);
  const step = sequence(rules);
  return validatorOf({
    inner: [step],
    indirect: true,
    run(list, scope) {
      if (isEmpty(list)) return list;
      if (!Array.isArray(list)) return fail(scope, issue('not-a-list', 'Give a list'), options);
      const items = Array.from(list, (item, index) => runPart(step, item, scope, index));
      return items.includes(STOP) ? STOP : items;
    },
  });
}
