import { focusFirst, nextAnswer, reviewFields } from '@fieldwright/input/internal';
import type { FormStore } from '../store/form-store.ts';
import type { Link } from '../store/link.ts';
import type { Submission } from './submission.ts';

const fieldsOf = (links: Link[]) => links.flatMap(({ active, field }) => (active ? field! : []));
const pendingAmong = (links: Link[]) => links.filter(({ active, field }) => active && field!.verdict === 'pending');
const namesOf = (links: Link[]) => links.map(({ name }) => name);

/** Commits and validates the bound fields as a native form does its own, and waits for their checks. */
export async function reviewForSubmit(store: FormStore, submission: Submission, skipRules = false): Promise<void> {
  const { form, links } = store;
  const { byScript } = submission;
  for (let resumed = false; ; resumed = true) {
    await store.flush();
    if (submission.givenUp) return;
    const { stopped } = reviewFields(() => fieldsOf(links.near()), { byScript, skipRules, resumed });
    // A commit has corrected a value or refused a paste. The person should see that before anything is sent.
    if (stopped.some(({ verdict }) => skipRules || verdict !== 'invalid')) {
      if (submission.movesFocus) focusFirst(stopped);
      return submission.giveUp();
    }
    for (const link of links.near()) link.validatedByResolver = link.sending = link.active;

    const pending = skipRules ? [] : pendingAmong(links.near());
    if (!pending.length) return;
    if (!form.state.isSubmitting) form.emit({ isSubmitting: true });
    const answer = Promise.race([nextAnswer(fieldsOf(links.near())), submission.whenGivenUp]);
    if (!(await form.whileValidating(namesOf(pending), answer))) return submission.giveUp();
  }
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
