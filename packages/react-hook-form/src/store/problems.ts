import { createFocusGroup } from '@fieldwright/focus';
import { isDisplayed } from '@fieldwright/focus/internal';
import { byPlace, controlNamed, type Problem } from '@fieldwright/react/internal';
import type { FieldLink } from '../binding/field-link.ts';
import { errorsIn } from './errors.ts';
import type { FormStore } from './form-store.ts';

export interface FormProblem extends Problem {
  /** The field that shows the message, if one does. */
  link?: FieldLink;
}

/** The form's errors in document order, one for each field. Those with no visible field have no control. */
export function problemsOf({ form, links, element }: FormStore): FormProblem[] {
  const seen = new Set<unknown>();
  const problems: FormProblem[] = [];
  for (const [name, { message = '', ref }] of errorsIn(form.getErrors())) {
    const link = links.holding(name);
    const registered = ref instanceof HTMLElement ? ref : undefined;
    const found = link?.control ?? registered ?? controlNamed(element, name.replace(/\.root$/, ''));
    const control = found && isDisplayed(found) ? found : undefined;
    if (seen.has(found ?? message)) continue;
    seen.add(found ?? message);
    problems.push({ message, control, link });
  }
  return problems.sort(byPlace);
}

/** Focuses an element as soon as it is enabled, unless the person moves on first. Returns the way to give up. */
export function focusWhenEnabled(element: HTMLElement): () => void {
  const group = createFocusGroup<true>();
  group.register(true, element);
  group.subscribe(() => group.destroy());
  group.focus(true);
  if (group.current) group.destroy();
  return group.destroy;
}
