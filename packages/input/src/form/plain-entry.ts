import type { TextControl } from '../dom/text-control.ts';

/** Makes a control submit what `plainText` gives in place of its text, where that is defined. Returns the way to stop. */
export function submitAs(control: TextControl, plainText: () => string | undefined): () => void {
  function onFormData(event: Event): void {
    if (event.target !== control.form || !control.name || control.matches(':disabled')) return;
    const text = plainText();
    if (text !== undefined) replaceEntry((event as FormDataEvent).formData, control, text);
  }
  const root = control.isConnected ? control.getRootNode() : control.ownerDocument;
  root.addEventListener('formdata', onFormData, true);
  return () => root.removeEventListener('formdata', onFormData, true);
}

/** Puts a plain text in the place of a control's own entry, among any others of the same name. */
function replaceEntry(data: FormData, control: TextControl, plainText: string): void {
  const { name, form } = control;
  const entries = data.getAll(name);
  if (entries.length === 1) return data.set(name, plainText);
  const namesakes = [...form!.elements].filter(
    (other) => (other as TextControl).name === name && !other.matches(':disabled'),
  );
  const place = namesakes.indexOf(control);
  entries[entries[place] === control.value ? place : entries.indexOf(control.value)] = plainText;
  data.delete(name);
  for (const entry of entries) data.append(name, entry);
}
