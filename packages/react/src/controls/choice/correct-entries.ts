type Control = HTMLInputElement | HTMLSelectElement;

/**
 * Makes a form's data carry a field's `entries`, where its markup still gives others. React draws `HeldEntries` only
 * in the next render, and not at all while an `<Activity>` or a `<Suspense>` hides the field. Returns the way to stop.
 */
export function correctEntries(element: HTMLElement, name: string, entries: () => string[]): () => void {
  function onFormData(event: Event): void {
    if (event.target !== (element as Control).form || element.matches(':disabled')) return;
    const [drawn, right] = [entriesIn(element.closest('.fw-field')!, name), entries()];
    if (JSON.stringify([...drawn].sort()) === JSON.stringify([...right].sort())) return;

    // Other fields may have the same name, and keep their entries.
    const { formData } = event as FormDataEvent;
    const all = formData.getAll(name);
    let place = all.length;
    for (const text of drawn.filter((one) => all.includes(one))) all.splice((place = all.indexOf(text)), 1);
    all.splice(place, 0, ...right);
    formData.delete(name);
    for (const entry of all) formData.append(name, entry);
  }
  const root = element.isConnected ? element.getRootNode() : element.ownerDocument;
  root.addEventListener('formdata', onFormData, true);
  return () => root.removeEventListener('formdata', onFormData, true);
}

/** What the browser submits for the controls in a frame. */
function entriesIn(frame: Element, name: string): string[] {
  const leftOut = ':disabled, :is([type=checkbox], [type=radio]):not(:checked)';
  return [...frame.querySelectorAll<Control>('input, select')]
    .filter((control) => control.name === name && !control.matches(leftOut))
    .flatMap((control) => (control.localName === 'select' ? chosenIn(control as HTMLSelectElement) : control.value));
}

const chosenIn = ({ selectedOptions }: HTMLSelectElement): string[] =>
  [...selectedOptions].filter(({ disabled }) => !disabled).map(({ value }) => value);
