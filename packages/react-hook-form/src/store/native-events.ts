import { focusFirst, isByScript, mayMoveFocus, reviewFields } from '@fieldwright/input/internal';
import type { FormStore } from './form-store.ts';

/** The forms that have bound fields, each with the way to stop listening to the documents or shadow roots of those. */
export const formsWithFields = /* @__PURE__ */ new Map<FormStore, Map<Node, () => void>>();

/** Has the bound fields under a root take part in the submit and the reset of any `<form>` that they are in. */
export function listenToNativeForms(store: FormStore, root: Node): void {
  const roots = formsWithFields.get(store) ?? new Map<Node, () => void>();
  formsWithFields.set(store, roots);
  if (roots.has(root)) return;
  const linksOf = ({ target }: Event) => store.links.near().filter(({ field }) => field?.element.form === target);

  /** `handleSubmit` copies the values first of all, so the edits are committed before it is called. */
  function onSubmit(event: Event): void {
    const links = event.target === store.element ? [] : linksOf(event);
    if (!links.length) return;
    store.submitEvent = event as SubmitEvent;
    const byScript = isByScript();
    const fields = links.flatMap(({ active, field }) => (active ? field! : []));
    // The rules run in `handleSubmit`, which must hear of a failure.
    const { noticed } = reviewFields(() => fields, { byScript, skipRules: true });
    if (!noticed.length) return;
    event.preventDefault();
    event.stopImmediatePropagation();
    if (mayMoveFocus(event.target as Element, byScript)) focusFirst(noticed);
  }

  /** The browser is about to rewrite the controls, which would part them from the values. */
  function onReset(event: Event): void {
    if (event.defaultPrevented) return;
    const { resetCount } = store;
    const reports = linksOf(event).map((link) => link.followNativeReset());
    // react-hook-form's `reset` causes this event too, and then tells of the values itself.
    queueMicrotask(() => resetCount === store.resetCount && reports.forEach((report) => report()));
  }

  root.addEventListener('submit', onSubmit, true);
  root.addEventListener('reset', onReset);
  roots.set(root, () => {
    root.removeEventListener('submit', onSubmit, true);
    root.removeEventListener('reset', onReset);
  });
}

/** Call this when the last bound field of a form has gone. */
export function stopListening(store: FormStore): void {
  formsWithFields.get(store)?.forEach((stop) => stop());
  formsWithFields.delete(store);
}
