import type { TextControl } from '../dom/text-control.ts';

/** Puts a plain text in the place of a control's own entry, among any others of the same name. */
export function replaceEntry(data: FormData, control: TextControl, plainText: string): void {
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
