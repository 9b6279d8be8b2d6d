import type { Format } from '@fieldwright/formatters';
import { plainEdit } from '@fieldwright/formatters/internal';
import type { FieldRule, Rule, RuleIssue, ValidationContext } from '../engine/rule.ts';
import { sequence } from '../engine/sequence.ts';
import { isThenable, runStep, STOP, type Call, type Scope, type Step } from '../engine/step.ts';

/** A run of a field's rules on the value that a key would give. The enforced rules list what they find in `broken`. */
interface Trial extends Scope {
  broken?: RuleIssue[];
}

/** A key cannot wait for an answer, so a check that gives a promise refuses nothing. */
function callNow({ start }: Call): unknown {
  const answer = start({});
  if (!isThenable(answer)) return answer;
  answer.then(undefined, () => {});
  return STOP;
}

/** Whether more keys can mend an issue: `1` is on the way to 15, and `a` to an address. */
function isUnfinished({ code, params = {} }: RuleIssue, value: unknown): boolean {
  if (code === 'too-small') return params.variant === 'time' || (Number(value) >= 0 && Number(params.min) > 0);
  if (code === 'too-large') return Number(value) <= 0 && Number(params.max) < 0;
  if (code === 'wrong-length') return [...String(value)].length < Number(params.length);
  return ['required', 'too-short', 'email', 'url'].includes(code);
}

/** Runs every step, also after one has failed, so that a `trim()` or a `when()` applies to the enforced rules too. */
function runAll(steps: Step[], value: unknown, trial: Trial): unknown {
  for (const step of steps) {
    const isList = step.inner && !step.indirect && !step.guardEdits;
    const next = isList ? runAll(step.inner!, value, trial) : runStep(step, value, trial, 0);
    if (next !== STOP) value = next;
  }
  return value;
}

function guardEdits<T>(format: Format<T>, steps: Step[], context: () => ValidationContext): Format<T> {
  function brokenBy(text: string): RuleIssue | undefined {
    const result = format.parseDraft?.(text) ?? format.parse(text);
    if (result.status !== 'valid') return undefined;
    const broken: RuleIssue[] = [];
    // The checks that are not enforced are not called: each might send a request.
    runAll(steps, result.value, {
      context: context(),
      issues: [],
      warnings: [],
      position: [],
      call: () => STOP,
      broken,
    });
    return broken.find((issue) => !isUnfinished(issue, result.value));
  }

  return {
    ...format,
    edit(draft, change) {
      const next = format.edit?.(draft, change) ?? plainEdit(draft, change);
      if ('refused' in next || !change.text) return next;
      const refused = brokenBy(next.text);
      // A text that breaks the rule already, as one from the app may, has to stay open to mending.
      const replacesAll = change.end - change.start >= draft.text.length;
      return refused && (replacesAll || !brokenBy(draft.text)) ? { refused } : next;
    },
  };
}

/**
 * The same rule, which in a text field also refuses the key or the paste that would break it, and shows its message.
 * Deleting is never refused, and nor is a value that is only too short or too small so far.
 */
export function enforce<In, Out, Source>(rule: Rule<In, Out, Source>): Rule<In, Out, Source>;
export function enforce<T>(rule: FieldRule<T>): Rule<T>;
export function enforce(rule: FieldRule): Rule {
  const step = sequence([rule]);
  return {
    '~step': {
      inner: [step],
      guardEdits,
      run(value, scope: Trial) {
        const { broken } = scope;
        return step.run(value, broken ? { ...scope, issues: broken, call: callNow } : scope);
      },
    },
  };
}
