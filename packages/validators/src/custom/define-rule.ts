import { checkOption, issue, snapshot } from '@fieldwright/formatters/internal';
import type { Options, Rule, RuleContext } from '../engine/rule.ts';
import { checkStep, type CheckOptions, type Verdict } from './check.ts';

/** What `defineRule` takes. Its `debounce` and `dependsOn` are defaults, which each use can replace. */
export interface RuleDefinition<T, Params> extends Omit<CheckOptions, 'code' | 'message'> {
  /** The issue's code, by which a catalog can translate it. */
  code: string;
  /** What the person should do, in English. A `{name}` in it is filled from the params. */
  message: string | ((params: Params) => string);
  /** Tests a value, as the predicate of `check` does. */
  test(value: T, params: Params, context: RuleContext): Verdict;
}

/** Takes a rule's params and options, in one object or in two. */
type RuleMaker<T, Params> = <Value extends T | null | undefined = T>(
  ...args: Partial<Params> extends Params
    ? [params?: Options<Params & CheckOptions>, options?: Options<CheckOptions>]
    : [params: Params & CheckOptions, options?: Options<CheckOptions>]
) => Rule<Value>;

const spelledOut = (options: Options<CheckOptions> | undefined) =>
  typeof options === 'string' ? { message: options } : options;

/** Makes a reusable rule with a code and params of its own: `multipleOf({ step: 5 })`. */
export function defineRule<T, Params extends object = object>(
  definition: RuleDefinition<T, Params>,
): RuleMaker<T, Params> {
  const { message: template, test, ...defaults } = definition;
  checkOption(defaults.code && typeof defaults.code === 'string', 'code', 'be a name such as "not-even"');
  checkOption(template, 'message', 'say what the person should do');
  checkOption(typeof test === 'function', 'test', 'be a function');

  return (...[first, second]) => {
    checkOption(
      first === undefined || typeof spelledOut(first) === 'object',
      'params',
      'be an object, such as { step: 5 }',
    );
    const {
      code = defaults.code,
      message,
      debounce,
      dependsOn,
      ...rest
    } = { ...defaults, ...spelledOut(first), ...spelledOut(second) };
    const params = rest as Params;
    const makeIssue = () =>
      typeof template === 'string' ? issue(code, template, rest) : { code, message: template(params), params: rest };
    const predicate = (value: T, context: RuleContext) => test(value, params, context);
    // As text, params that are written inline are the same from one render to the next.
    const identity = [code, snapshot(params).map(String)];
    return { '~step': checkStep(predicate, makeIssue, { message, debounce, dependsOn }, identity) };
  };
}
