import type { FieldHandle } from './field-handle.ts';
import { isFocusMoving } from './gesture.ts';
import { builtIn } from './built-in.ts';

// What a submit does with its fields, whatever kind of form they are in.

export interface SubmitOptions {
  /** No click or Enter caused the submit, so the person may still be typing. */
  byScript: boolean;
  /** The submitter has `formNoValidate`. */
  skipRules?: boolean;
  /** The submit goes on after waiting for checks. */
  resumed?: boolean;
}

export interface Review {
  /** The fields that stop the submit. */
  stopped: FieldHandle[];
  /** Those of them that have no error, only a notice that the person should see first. */
  noticed: FieldHandle[];
  /** The fields that wait for a check, or for the app to take their value. */
  pending: FieldHandle[];
}

export const enabled = (fields: FieldHandle[]): FieldHandle[] =>
  fields.filter(({ element, keepsRules }) => keepsRules || !element.matches(':disabled'));

/** Commits every field. Returns those with a notice that the person should see before anything is sent. */
export const commitFields = (fields: FieldHandle[], byScript: boolean): FieldHandle[] =>
  enabled(fields).filter((field) => !field.commit(byScript));

/** Commits every field, then validates every field. The list is asked for again, since a commit can change it. */
export function reviewFields(fieldsNow: () => FieldHandle[], { byScript, skipRules, resumed }: SubmitOptions): Review {
  // Every edit is finished before any value is validated, since a rule may read another field.
  const stopped = commitFields(fieldsNow(), byScript);
  const fields = skipRules ? [] : enabled(fieldsNow());
  for (const field of fields) field.validate(!!resumed);
  return {
    stopped: [...new Set([...stopped, ...invalidAmong(fields)])],
    noticed: stopped.filter(({ verdict }) => skipRules || verdict !== 'invalid'),
    pending: enabled(fieldsNow()).filter((field) => (skipRules ? field.awaitsApp : field.verdict === 'pending')),
  };
}

export const invalidAmong = (fields: FieldHandle[]): FieldHandle[] =>
  enabled(fields).filter(({ verdict }) => verdict === 'invalid');

/** Resolves to `true` when a pending check has answered, and to `false` if an edit or a reset gives the submit up first. */
export function nextAnswer(fields: FieldHandle[]): Promise<boolean> {
  return new Promise((resolve) => {
    const subscriptions = fields.map((field) => {
      const wasPending = field.verdict === 'pending';
      return field.subscribe((event) => {
        const givenUp = event === 'edited' || event === 'reset' || (event === 'removed' && wasPending);
        if (!givenUp && !(wasPending && field.verdict !== 'pending')) return;
        for (const unsubscribe of subscriptions) unsubscribe();
        resolve(!givenUp);
      });
    });
  });
}

/** What a form adds to the waiting of `reviewUntilSettled`. */
export interface WaitOptions {
  /** Runs before each round. Resolves to `false` if the submit has been given up. */
  beforeRound?(): Promise<boolean>;
  /** Waits for `answer`, while the form shows that it does. Resolves to `false` if the submit has been given up. */
  wait?(answer: Promise<boolean>, pending: FieldHandle[]): Promise<boolean>;
  /** Ends at the first error. Default: every check may answer, so that the form can list all errors. */
  failFast?: boolean;
}

/**
 * The submit sequence of every kind of form: commits and validates the fields, and does so again after each answer of a
 * check or echo of the app's, until none is pending. Resolves to `undefined` if the submit is given up meanwhile.
 */
export async function reviewUntilSettled(
  fieldsNow: () => FieldHandle[],
  options: SubmitOptions,
  { beforeRound, wait = (answer) => answer, failFast }: WaitOptions = {},
): Promise<Review | undefined> {
  for (let resumed = !!options.resumed; ; resumed = true) {
    if (beforeRound && !(await beforeRound())) return undefined;
    const review = reviewFields(fieldsNow, { ...options, resumed });
    if ((failFast ? review.stopped : review.noticed).length || !review.pending.length) return review;
    if (!(await wait(nextAnswer(fieldsNow()), review.pending))) return undefined;
  }
}

/** A script's submit leaves focus where the person has it. It moves focus only if nothing on the page has any. */
export function mayMoveFocus({ ownerDocument: { activeElement, body } }: Element, byScript: boolean): boolean {
  return !byScript || (!isFocusMoving() && (!activeElement || activeElement === body));
}

export const precedes = (a: Node, b: Node): boolean =>
  !!(a.compareDocumentPosition(b) & Node.DOCUMENT_POSITION_FOLLOWING);

const inDocumentOrder = (fields: FieldHandle[]) =>
  [...fields].sort((a, b) => (precedes(a.element, b.element) ? -1 : 1));

/** Lets the first of some fields be seen, also where focus goes to a summary or stays where it is. */
export function revealFirst(fields: FieldHandle[]): void {
  const [first] = inDocumentOrder(fields);
  if (first) openDetailsAround(first.element);
}

/** Focuses the first of some fields in the document that can take focus. */
export function focusFirst(fields: FieldHandle[]): void {
  for (const field of inDocumentOrder(fields)) {
    const { element } = field;
    openDetailsAround(element);
    field.focus();
    if (element.contains((element.getRootNode() as Document).activeElement)) return;
  }
}

/** Nothing in a closed `<details>` can be seen or take focus. */
export function openDetailsAround(element: Element): void {
  for (
    let details = element.closest('details');
    details;
    details = details.parentElement && builtIn(details.parentElement).closest('details')
  ) {
    details.open = true;
  }
}
