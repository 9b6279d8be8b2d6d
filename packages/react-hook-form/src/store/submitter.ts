import { flushSync } from 'react-dom';
import type { FieldValues, UseFormHandleSubmit } from 'react-hook-form';
import type { FormStore } from './form-store.ts';
import type { MergedResolver } from './merged-resolver.ts';
import { holdMirror } from './mirror.ts';
import { focusWhenEnabled, problemsOf } from './problems.ts';

type HandleSubmit = UseFormHandleSubmit<FieldValues>;
type Submit = (...handlers: Parameters<HandleSubmit>) => ReturnType<HandleSubmit>;

/** Thrown through react-hook-form, so that it does not count a submit that was given up as a success. */
const DROPPED = /* @__PURE__ */ Symbol();

/** `handleSubmit`, made to commit first, to run once at a time, and to move focus when it fails. */
export function createHandleSubmit(store: FormStore, resolver: MergedResolver): HandleSubmit {
  const { form, links, status } = store;
  let stopFocusing: (() => void) | undefined;

  function focusProblem(unusable: Set<unknown>): void {
    const [summary] = store.summaries;
    const target = summary ?? problemsOf(store).find(({ control }) => control && !unusable.has(control))?.control;
    if (target) stopFocusing = focusWhenEnabled(target);
  }

  /** Finishes every edit, and tells whether that corrected one. The person should see that before anything is sent. */
  function commit(): boolean {
    const corrected = links.near().filter((link) => link.active && link.state!.commit());
    corrected[0]?.state?.focus();
    return corrected.length > 0;
  }

  const handleSubmit: Submit = (onValid, onInvalid) => async (event) => {
    event?.preventDefault?.();
    if (store.busy) return undefined;
    store.busy = true;
    stopFocusing?.();
    let stopped = false;
    let unusable = new Set<unknown>();
    try {
      await store.flush();
      if ((stopped = commit())) return undefined;
      // An app may disable its fields while the form submits, which must not excuse them.
      for (const link of links.near()) link.sending = link.active;
      unusable = new Set(links.near().flatMap(({ control }) => (control?.matches(':disabled') ? control : [])));
      if (form.getErrors('root')) form.clearErrors('root');
      status.emit();

      const { interruptions } = store;
      const dropped = () => (stopped ||= interruptions !== store.interruptions);
      const submit = form.handleSubmit(
        (values) => {
          if (dropped()) throw DROPPED;
          return onValid(values, event);
        },
        (errors) => (dropped() ? undefined : onInvalid?.(errors, event)),
      );
      const demand = { links: () => links.near(), dropped };
      return await holdMirror(store, () => resolver.during(demand, () => submit(event)));
    } catch (error) {
      if (error !== DROPPED) throw error;
      return undefined;
    } finally {
      await store.flush();
      store.busy = false;
      if (!stopped) store.failed = Object.keys(form.getErrors()).length > 0;
      flushSync(() => status.emit());
      for (const link of links.near()) link.sending = false;
      if (!stopped && store.failed && store.options.shouldFocusError !== false) focusProblem(unusable);
    }
  };
  return handleSubmit as HandleSubmit;
}
