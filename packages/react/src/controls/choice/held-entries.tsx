import { submitAs } from '@fieldwright/input/internal';
import type { ReactNode } from 'react';

interface Props {
  props: { name?: string; form?: string; disabled?: boolean };
  texts: string[];
}

/**
 * Submits what the app holds and the control cannot, such as a value that is not among its options. Until the page
 * hydrates these entries cannot follow the control, so a control that they stand in for is disabled until then.
 */
export function HeldEntries({ props: { name, form, disabled }, texts }: Props): ReactNode {
  return (
    name &&
    texts.map((text, index) => (
      <input key={index} type="hidden" autoComplete="off" {...{ name, form, disabled }} value={text} />
    ))
  );
}

/**
 * Makes a form's data carry a field's `entries`, where its markup may still give others. React draws `HeldEntries` only
 * in the next render, and not at all while an `<Activity>` or a `<Suspense>` hides the field. Returns the way to stop.
 */
export const submitEntries = (
  control: HTMLElement,
  name: () => string | undefined,
  entries: () => string[] | undefined,
): (() => void) =>
  submitAs(control, () => {
    const texts = entries();
    return (
      texts && { name: name(), entries: texts, replaces: control.closest('.fw-field')?.querySelectorAll('[name]') }
    );
  });
