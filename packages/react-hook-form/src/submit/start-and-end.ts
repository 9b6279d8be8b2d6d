import { focusWhenAble } from '@fieldwright/focus/internal';
import { mayMoveFocus, openDetailsAround } from '@fieldwright/input/internal';
import { byPlace } from '@fieldwright/react/internal';
import { flushSync } from 'react-dom';
import type { FormStore } from '../store/form-store.ts';
import { problemsOf } from '../store/problems.ts';
import { syncErrors, syncSoon } from '../store/sync-form-state.ts';
import { Submission } from './submission.ts';

/** The way to give up the focus that each form's last submit is waiting to move. */
const stopFocusing = /* @__PURE__ */ new WeakMap<FormStore, (() => void) | undefined>();

export function startSubmission(store: FormStore): Submission {
  stopFocusing.get(store)?.();
  store.submission?.end();
  const { observer } = store;
  const submission: Submission = new Submission(() => observer?.succeeded(submission));
  store.submission = submission;
  store.status.emit();
  return submission;
}

/** Renders the outcome, and moves focus: to what `findProblem` gives after a failure, or else back to where it was. */
export async function endSubmission(
  store: FormStore,
  submission: Submission,
  findProblem: () => HTMLElement | undefined,
): Promise<void> {
  submission.end();
  await store.flush();
  if (store.submission !== submission) return;
  store.submission = undefined;
  if (!submission.givenUp) store.failed = store.form.hasErrors;
  flushSync(() => store.status.emit());
  for (const link of store.links.near()) link.sending = false;
  syncErrors(store);
  // The refusal of a submit that was given up may have reached `isValid`, and so may an unmounted field's notice.
  if (submission.givenUp || store.judgedNames.size) syncSoon(store).fieldsChanged = true;

  // The first error can be seen, also where focus goes to a summary or stays where it is.
  const first = store.failed && !submission.givenUp && problemsOf(store).find(({ control }) => control)?.control;
  if (first) openDetailsAround(first);

  const { focused, byScript, movesFocus, givenUp, edited } = submission;
  const showsProblem = store.failed && !givenUp && !edited && store.form.options.shouldFocusError !== false;
  const problem = showsProblem && movesFocus && mayMoveFocus(document.body, byScript) ? findProblem() : undefined;
  // A control that is disabled while the form sends loses focus.
  const lostFocus = document.activeElement === document.body || document.activeElement?.matches(':disabled');
  const target = problem ?? (lostFocus && focused?.isConnected && focused !== document.body ? focused : undefined);
  if (!target) return;
  openDetailsAround(target);
  stopFocusing.set(store, focusWhenAble(target));
}

/** The summary, or else the first control with an error that is not among those to `skip`. */
export function firstProblemOf(store: FormStore, skip: Set<unknown>): HTMLElement | undefined {
  const [summary] = store.summaries;
  if (summary) return summary;
  const problems = problemsOf(store);
  const first = problems.find(({ control }) => control && !skip.has(control))?.control;
  // Only by focusing it can one learn where the input of a `Controller` is, if that has no name.
  const before = document.activeElement;
  problems.find(({ focus }) => focus)?.focus!();
  const focused = document.activeElement === before ? undefined : (document.activeElement as HTMLElement);
  return focused && (!first || byPlace({ control: focused }, { control: first }) < 0) ? focused : first;
}
