import type { FieldHandle } from '@fieldwright/input/internal';

export type Selection = [start: number | null, end: number | null];

/** The selection of a field that has focus. */
export function selectionOf({ element }: FieldHandle): Selection | undefined {
  const { selectionStart = null, selectionEnd = null } = element as Partial<HTMLInputElement>;
  const hasFocus = element.contains((element.getRootNode() as Document).activeElement);
  return hasFocus ? [selectionStart, selectionEnd] : undefined;
}

/** Gives a field the focus of the one that it replaces. Returns the way to restore the selection, after the text. */
export function restoreFocus(field: FieldHandle, selection: Selection | undefined): () => void {
  const { activeElement, body } = field.element.ownerDocument;
  if (!selection || activeElement !== body) return () => {};
  field.focus();
  return () => selection[0] !== null && (field.element as HTMLInputElement).setSelectionRange(...selection);
}
