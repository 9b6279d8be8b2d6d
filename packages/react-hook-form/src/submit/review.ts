import { focusFirst, nextAnswer, reviewUntilSettled, type FieldHandle } from '@fieldwright/input/internal';
import { copy } from '@fieldwright/react/internal';
import type { FormStore } from '../store/form-store.ts';
import type { Link } from '../store/link.ts';
import { judgedNames, settleVerdicts } from '../store/unmounted.ts';
import type { Submission } from './submission.ts';

const fieldsOf = (links: Link[]) => links.flatMap(({ active, field }) => (active ? field! : []));
const pendingAmong = (links: Link[]) => links.filter(({ active, field }) => active && field!.verdict === 'pending');
const namesOf = (links: Link[]) => links.map(({ name }) => name);

/** Commits and validates the bound fields as a native form does its own, and waits for their checks. */
export async function reviewForSubmit(store: FormStore, submission: Submission, skipRules = false): Promise<void> {
  const { form, links } = store;
  const { byScript, whenGivenUp } = submission;
  const markSending = () => links.near().forEach((link) => (link.validatedByResolver = link.sending = link.active));

  async function beforeRound(): Promise<boolean> {
    await store.flush();
    return !submission.givenUp;
  }

  async function wait(answer: Promise<boolean>, pending: FieldHandle[]): Promise<boolean> {
    markSending();
    if (!form.state.isSubmitting) form.emit({ isSubmitting: true });
    const names = namesOf(links.near().filter(({ field }) => pending.includes(field!)));
    return !!(await form.whileValidating(names, Promise.race([answer, whenGivenUp])));
  }

  const review = await reviewUntilSettled(() => fieldsOf(links.near()), { byScript, skipRules }, { beforeRound, wait });
  // A commit has corrected a value or refused a paste. The person should see that before anything is sent.
  if (review?.noticed.length && submission.movesFocus) focusFirst(review.stopped);
  if (!review || review.noticed.length) return submission.giveUp();
  markSending();
  const unmounted = skipRules ? [] : judgedNames(store);
  if (unmounted.length) await Promise.race([settleVerdicts(store, unmounted), whenGivenUp]);
  store.lastSent = copy(form.values);
}

/**
 * Resolves when some fields have their verdicts. react-hook-form does not say whether it asks for `trigger` or for
 * `isValid`, so this shows nothing: a field shows its error once that arrives in `formState.errors`.
 */
export async function awaitVerdicts(store: FormStore, linksNow: () => Link[]): Promise<void> {
  await store.flush();
  for (const link of linksNow()) link.validateQuietly();
  for (let pending; (pending = pendingAmong(linksNow())).length; await store.flush()) {
    await store.form.whileValidating(namesOf(pending), nextAnswer(fieldsOf(pending)));
  }
}
