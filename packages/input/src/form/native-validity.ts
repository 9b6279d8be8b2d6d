import { builtIn } from './built-in.ts';
import type { FieldElement } from './field-handle.ts';

/**
 * A field gives its error to its control with `setCustomValidity`, so that `checkValidity()` knows of it. The browser
 * would then stop a submit with a bubble, before any edit is committed. So while a control has such an error, its form
 * gets `novalidate`, and the submit listener runs the browser's validation itself. This value marks the attribute as ours.
 */
const OURS = 'fieldwright';

const invalidControls = /* @__PURE__ */ new WeakMap<HTMLFormElement, Set<Element>>();

/** Whether the browser's validation of a form has been put off until its submit event. */
export const isValidationDeferred = (form: HTMLFormElement): boolean =>
  builtIn(form).getAttribute('novalidate') === OURS;

/** Whether the app has left the browser's validation of a form on. */
export const browserValidates = (form: HTMLFormElement): boolean =>
  !builtIn(form).noValidate || isValidationDeferred(form);

/** One field's error, as the browser knows it. */
export class NativeValidity {
  #marked?: { control: HTMLInputElement; form: HTMLFormElement | null };

  /** An empty `message` means no error. `shown`: the person can see the error. */
  set(element: FieldElement, message: string, shown: boolean): void {
    // A fieldset takes no part in validation, so one of its inputs stands in for it.
    const control = message ? ((element.querySelector('input:enabled') ?? element) as HTMLInputElement) : undefined;
    if (control !== this.#marked?.control || control?.form !== this.#marked?.form) this.clear();
    // An app's own control may be any element.
    if (typeof control?.setCustomValidity === 'function') this.#mark(control, message, shown);
  }

  clear(): void {
    if (!this.#marked) return;
    const { control, form } = this.#marked;
    this.#marked = undefined;
    control.setCustomValidity('');
    keepQuiet(control, false);
    if (!form) return;
    const controls = invalidControls.get(form)!;
    controls.delete(control);
    if (!controls.size && isValidationDeferred(form)) builtIn(form).removeAttribute('novalidate');
  }

  #mark(control: HTMLInputElement, message: string, shown: boolean): void {
    const { form } = control;
    this.#marked = { control, form };
    control.setCustomValidity(message);
    keepQuiet(control, !shown);
    if (!form) return;
    invalidControls.set(form, (invalidControls.get(form) ?? new Set()).add(control));
    if (!builtIn(form).noValidate) builtIn(form).setAttribute('novalidate', OURS);
  }
}

/** A screen reader calls a control with a custom error invalid, unless `aria-invalid` says otherwise. */
function keepQuiet(control: Element, quiet: boolean): void {
  const present = control.getAttribute('aria-invalid');
  if (quiet && present === null) control.setAttribute('aria-invalid', 'false');
  else if (!quiet && present === 'false') control.removeAttribute('aria-invalid');
}

/** Runs the browser's validation, with a bubble only for controls that are not ours. Returns the first of those to fail. */
export function reportOtherControls(form: HTMLFormElement, mayMoveFocus: boolean): Element | undefined {
  let first: Element | undefined;
  function onInvalid(event: Event): void {
    const control = event.target as Element;
    const ours = invalidControls.get(form)?.has(control);
    if (!ours) first ??= control;
    if (ours || !mayMoveFocus) event.preventDefault();
  }
  const root = builtIn(form).getRootNode();
  root.addEventListener('invalid', onInvalid, true);
  builtIn(form).reportValidity();
  root.removeEventListener('invalid', onInvalid, true);
  return first;
}
