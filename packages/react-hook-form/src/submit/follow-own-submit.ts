import { builtIn } from '@fieldwright/focus/internal';
import { copy, isSame } from '@fieldwright/react/internal';
import type { FormEvent } from '../hook-form/control.ts';
import type { FormStore } from '../store/form-store.ts';
import { addRefusal } from './refusal.ts';
import { reviewForSubmit } from './review.ts';
import { endSubmission, startSubmission } from './start-and-end.ts';
import type { Submission } from './submission.ts';

interface Progress {
  /** The browser's event, if one started the submit. */
  event?: SubmitEvent;
  /** The values changed after `handleSubmit` had copied them. */
  copyIsOutdated?: boolean;
  /** The app's `onValid` has been called. */
  sent?: boolean;
}

/** The forms whose submit is being repeated. It is repeated only once. */
const repeating = /* @__PURE__ */ new WeakSet<FormStore>();
const progressOf = /* @__PURE__ */ new WeakMap<Submission, Progress>();

/** Follows a submit through react-hook-form's own `handleSubmit`, which only its events tell of. */
export function followOwnSubmit(store: FormStore, event: FormEvent, isReset: boolean): void {
  const { form, submission } = store;
  const progress = submission && progressOf.get(submission);
  // A submit through our `handleSubmit` starts and ends itself.
  if (submission && !progress) return;
  const keys = Object.keys(event).join();
  if (keys === 'isSubmitting' && event.isSubmitting) return start(store);
  if (!submission || !progress || submission.ended) return;

  if (event.isSubmitting === false) {
    // If `onValid` resets the form, react-hook-form tells of no outcome.
    void end(store, submission, progress, !!event.isSubmitSuccessful || (isReset && !!progress.sent));
  } else if (submission.givenUp) keepFromSending(store, submission);
  else if (keys === 'errors' && !form.hasErrors) submission.decided = progress.sent = true;
}

function start(store: FormStore): void {
  const { form, links, submitEvent } = store;
  const submission = startSubmission(store);
  const progress: Progress = { event: submitEvent?.eventPhase && !repeating.has(store) ? submitEvent : undefined };
  progressOf.set(submission, progress);
  for (const link of links.near()) {
    // The app may disable its fields in the render that comes next.
    link.sending = link.active;
    // react-hook-form takes the `type` of the first field's error from its rule in this very call.
    if (link.active && !store.stale.has(link)) link.field!.revalidate();
  }
  submission.decided = !links.size;
  submission.awaitsResolver = true;
  void submission.whenGivenUp.then(() => keepFromSending(store, submission));

  const copied = copy(form.values);
  submission.reviewed = reviewForSubmit(store, submission).then(() => {
    // `withFields` hands over the values that it validated, in place of the copy.
    if (form.options.resolver) return;
    progress.copyIsOutdated = !submission.givenUp && !submission.decided && !isSame(copied, form.values);
    if (progress.copyIsOutdated) submission.giveUp();
  });
}

/** The bound fields may have given their verdicts already, while react-hook-form waits for a rule of `register`. */
function keepFromSending(store: FormStore, submission: Submission): void {
  if (!submission.ended && !store.form.options.resolver) addRefusal(store, store.form.state.errors);
}

async function end(store: FormStore, submission: Submission, progress: Progress, succeeded: boolean): Promise<void> {
  if (succeeded) submission.onSuccess();
  // react-hook-form has moved focus itself, and knows nothing of a summary.
  await endSubmission(store, submission, () => [...store.summaries][0]);

  // The values changed with no edit, as when `trim()` takes effect after a check. The person still wants them sent.
  const { event, copyIsOutdated } = progress;
  if (event && copyIsOutdated && !submission.edited) setTimeout(() => repeat(store, event));
}

function repeat(store: FormStore, { target, submitter }: SubmitEvent): void {
  const element = target as HTMLFormElement;
  repeating.add(store);
  builtIn(element).requestSubmit((submitter as HTMLButtonElement | null)?.form === element ? submitter : undefined);
  repeating.delete(store);
}
