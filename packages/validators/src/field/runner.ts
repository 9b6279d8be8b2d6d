import { sameParts, snapshot } from '@fieldwright/formatters/internal';
import { outcomeOf, pass, type Outcome } from '../engine/pass.ts';
import type { FieldRule, Result, ValidationContext } from '../engine/rule.ts';
import { sequence } from '../engine/sequence.ts';
import { isThenable, STOP, type Call, type Scope } from '../engine/step.ts';

/** Runs a field's rules again and again, remembering what the async ones answered. */
export interface Runner {
  /**
   * Gives the result, or `undefined` while a check is pending. `now` begins a submit: checks that failed to answer are
   * tried again, and no debounce is waited for until there is a result or another value. Repeating it before then does nothing more;
   * passing it after that begins another submit.
   */
  run<T>(rules: readonly FieldRule<T>[], value: unknown, context: ValidationContext, now?: boolean): Result | undefined;
  /** Aborts and forgets every check. */
  cancel(): void;
}

/** A call that is waiting for its debounce, is under way, or has answered. */
interface Job {
  controller: AbortController;
  start: Call['start'];
  input: unknown[];
  facts: unknown[];
  /** The field's value when the job began. */
  value: unknown;
  timer?: ReturnType<typeof setTimeout>;
  outcome?: Outcome;
  failed?: boolean;
}

function drop(job: Job | undefined): void {
  clearTimeout(job?.timer);
  if (!job?.outcome) job?.controller.abort();
}

/** `onSettle` is called, never during `run`, when running again would get further. */
export function createRunner(onSettle: () => void): Runner {
  let jobs = new Map<string, Job>();
  /** The value that is being submitted, until it has a result. */
  let submitting: unknown[] | undefined;

  function follow(job: Job, answer: PromiseLike<unknown>): void {
    const promise = Promise.resolve(answer);
    promise.catch(() => (job.failed = true));
    void outcomeOf(promise).then((outcome) => {
      if (job.controller.signal.aborted) return;
      job.outcome = outcome;
      onSettle();
    });
  }

  function begin(job: Job): void {
    clearTimeout(job.timer);
    job.timer = undefined;
    follow(job, new Promise((resolve) => resolve(job.start(job.controller))));
  }

  return {
    run(rules, value, context, now = false) {
      const step = sequence(rules);
      if (submitting && !sameParts(submitting, snapshot(value))) submitting = undefined;
      const retry = now && !submitting;
      const earlier = jobs;
      jobs = new Map();
      if (now) submitting = snapshot(value);

      function call(this: Scope, { start, debounce, ...about }: Call): unknown {
        const key = this.position.join();
        const input = snapshot(about.input);
        const facts = snapshot(about.facts);
        let job = earlier.get(key);
        // A transform may make a new instance from the same value on every pass.
        const remade = typeof about.input === 'object' && about.input !== value && job?.value === value;
        if (job && (remade || sameParts(job.input, input)) && sameParts(job.facts, facts) && !(retry && job.failed)) {
          earlier.delete(key);
          job.start = start;
        } else {
          drop(job);
          const fresh: Job = (job = { controller: new AbortController(), start, input, facts, value });
          if (debounce) job.timer = setTimeout(() => begin(fresh), debounce);
          else {
            const answer = start(job.controller);
            if (!isThenable(answer)) return answer;
            follow(job, answer);
          }
        }
        jobs.set(key, job);
        if (submitting && job.timer !== undefined) begin(job);
        if (job.outcome) return job.outcome();
        this.pending = true;
        return STOP;
      }

      const result = pass(step, value, context, call);
      earlier.forEach(drop);
      if (result) submitting = undefined;
      return result;
    },
    cancel() {
      jobs.forEach(drop);
      jobs.clear();
      submitting = undefined;
    },
  };
}
