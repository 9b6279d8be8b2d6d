import { copy } from '@fieldwright/react/internal';
import type { BaseSyntheticEvent } from 'react';
import type { FieldErrors, FieldValues, UseFormHandleSubmit } from 'react-hook-form';
import { errorsIn } from '../hook-form/errors.ts';
import type { FormStore } from '../store/form-store.ts';
import { isBlocked, syncErrors } from '../store/sync-form-state.ts';
import { unmountedErrors } from '../store/unmounted.ts';
import { reviewForSubmit } from './review.ts';
import { endSubmission, firstProblemOf, startSubmission } from './start-and-end.ts';
import type { Submission } from './submission.ts';

type HandleSubmit = UseFormHandleSubmit<FieldValues>;

interface Handlers {
  onValid(values: FieldValues): unknown;
  onInvalid(errors: FieldErrors): unknown;
}

/** Thrown through react-hook-form, so that it does not count a submit that was given up as a success. */
const GIVEN_UP = /* @__PURE__ */ Symbol();

/** `handleSubmit`, made to commit first, to run once at a time, and to move focus as a native form does. */
export function createHandleSubmit(store: FormStore): HandleSubmit {
  const handleSubmit = (...[onValid, onInvalid]: Parameters<HandleSubmit>) =>
    async function submit(event?: BaseSyntheticEvent): Promise<unknown> {
      if (store.submission?.ended === false) return void event?.preventDefault?.();
      if (!store.links.size && !store.judgedNames.size && !store.element) {
        // With no part of ours in the form, there is nothing to add.
        return store.form
          .handleSubmit(
            onValid,
            onInvalid,
          )(event)
          .finally(() => stopSubmitting(store));
      }
      event?.preventDefault?.();
      event?.persist?.();
      const { submitter } = (event?.nativeEvent ?? event ?? {}) as Partial<SubmitEvent>;
      const skipRules = event?.target === store.element && !!submitter?.hasAttribute('formnovalidate');
      const handlers: Handlers = {
        onValid: (values) => onValid(values, event),
        onInvalid: (errors) => onInvalid?.(errors, event),
      };
      return run(store, handlers, skipRules);
    };
  return handleSubmit as HandleSubmit;
}

/** react-hook-form does not end a submit that was given up before it was called, nor in 7.55 one whose resolver threw. */
function stopSubmitting({ form }: FormStore): void {
  if (form.state.isSubmitting) form.emit({ isSubmitting: false });
}

async function run(store: FormStore, handlers: Handlers, skipRules: boolean): Promise<unknown> {
  const { form, links } = store;
  const submission = startSubmission(store);
  // Focus waits for a field that is disabled only while the form sends.
  const disabled = new Set(links.near().flatMap(({ element }) => (element?.matches(':disabled') ? element : [])));
  const findProblem = () => firstProblemOf(store, disabled);
  try {
    await reviewForSubmit(store, submission, skipRules);
    if (submission.givenUp) return undefined;
    // react-hook-form clears only the errors that it can validate again. Any other would block every later submit.
    const names = [...errorsIn(form.state.errors)].map(([name]) => name);
    form.writeErrors(names.filter((name) => skipRules || !form.refAt(name)).map((name) => [name]));

    const result = await (skipRules
      ? sendUnvalidated(store, submission, handlers)
      : validateAndSend(store, submission, handlers));
    if (!submission.givenUp && !form.hasErrors) submission.onSuccess();
    return result;
  } catch (error) {
    if (error !== GIVEN_UP) throw error;
    return undefined;
  } finally {
    stopSubmitting(store);
    await endSubmission(store, submission, findProblem);
  }
}

async function validateAndSend(
  store: FormStore,
  submission: Submission,
  { onValid, onInvalid }: Handlers,
): Promise<unknown> {
  const { form } = store;
  let resumeFocus: (() => void) | undefined;

  function fail(): unknown {
    for (const link of store.invalidOrPending) store.unsynced.add(link);
    syncErrors(store);
    form.writeErrors(unmountedErrors(store));
    return onInvalid({ ...form.state.errors });
  }

  const submit = form.handleSubmit(
    (values) => {
      if (submission.givenUp) throw GIVEN_UP;
      submission.decided = true;
      // A resolver that lacks `withFields` has not asked the fields.
      return isBlocked(store) ? (fail(), undefined) : onValid(values);
    },
    async () => {
      submission.decided = true;
      if (!submission.givenUp) await fail();
      resumeFocus = form.skipErrorFocus();
    },
  );
  submission.awaitsResolver = true;
  try {
    return await submit();
  } finally {
    resumeFocus?.();
  }
}

/** For a `formNoValidate` button, which react-hook-form knows nothing of. */
async function sendUnvalidated({ form }: FormStore, submission: Submission, { onValid }: Handlers): Promise<unknown> {
  submission.decided = true;
  form.emit({ isSubmitting: true });
  const result = await onValid(copy(form.values));
  form.emit({ isSubmitting: false, isSubmitSuccessful: !form.hasErrors, submitCount: form.state.submitCount + 1 });
  return result;
}
