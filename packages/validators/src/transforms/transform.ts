import { checkOption } from '@fieldwright/formatters/internal';
import { contextOf } from '../engine/context.ts';
import type { EmptyOf, Filled, Rule, RuleContext } from '../engine/rule.ts';
import { isEmpty } from '../engine/simple-rule.ts';

/** Changes the value for the rules after it, and for the result. An empty value passes unchanged. */
export function transform<T, Out>(
  change: (value: Filled<T>, context: RuleContext) => Out,
): Rule<T, Awaited<Out> | EmptyOf<T>, T> {
  checkOption(typeof change === 'function', 'change', 'be a function');
  return {
    '~step': {
      run(input, scope) {
        if (isEmpty(input) || scope.context['~restored']) return input;
        return scope.call({
          start: (source) => change(input as Filled<T>, contextOf(scope, source)),
          input,
          facts: [String(change)],
        });
      },
    },
  };
}
