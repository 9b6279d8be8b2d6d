import { isDisplayed } from '@fieldwright/focus/internal';
import { asElement, byPlace, controlNamed, type Problem } from '@fieldwright/react/internal';
import { errorsIn } from '../hook-form/errors.ts';
import type { FormStore } from './form-store.ts';

export interface FormProblem extends Problem {
  /** A bound field shows the message. */
  hasField: boolean;
  /** Focuses a `Controller` whose input has no name, and so cannot be found. */
  focus?: () => void;
}

/** The form's errors in document order, one for each field. Those with no visible field have no control. */
export function problemsOf(store: FormStore): FormProblem[] {
  const { form, links, summaries } = store;
  if (!form.hasErrors) return [];
  const [summary] = summaries;
  const element = store.element ?? summary?.closest('form') ?? links.near()[0]?.field?.element.form;
  const seen = new Set<unknown>();
  const problems: FormProblem[] = [];
  for (const [name, { message = '', ref }] of errorsIn(form.state.errors)) {
    const link = links.holding(name);
    const registered = asElement(ref) ?? asElement(form.refAt(name));
    const found = link?.element ?? registered ?? controlNamed(element, name.replace(/\.root$/, ''));
    if (seen.has(found ?? message)) continue;
    seen.add(found ?? message);
    const standIn = found || store.judgedNames.has(name) ? undefined : form.refAt(name);
    const focus = standIn?.focus?.bind(standIn);
    problems.push({ message, control: found && isDisplayed(found) ? found : undefined, hasField: !!link, focus });
  }
  return problems.sort(byPlace);
}
