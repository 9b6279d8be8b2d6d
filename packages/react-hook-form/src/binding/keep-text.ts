import type { BoundFieldHandle } from '@fieldwright/react/internal';
import { isSame } from '../hook-form/values.ts';
import type { KeptText } from '../store/kept-texts.ts';

const hasFocus = (element: Element) => element.contains((element.getRootNode() as Document).activeElement);

/** A draft that an autosave has sent is left out if a rule changed its value: putting it back would cause the next save. */
function draftOf({ format, editing, hasDraft, value }: BoundFieldHandle, text: string): string | undefined {
  if (!format || !hasDraft) return undefined;
  if (editing) return text;
  const result = format.parse(text);
  return result.status === 'valid' && isSame(result.value, value) ? text : undefined;
}

/** What the form's values do not hold of a field that is unmounting, if there is any such thing. */
export function textToKeep(field: BoundFieldHandle): KeptText | undefined {
  const input = field.element as HTMLInputElement;
  const text = field.saveText() ?? draftOf(field, input.value);
  const kept: KeptText = { text, locale: field.locale, context: field.textContext, showsErrors: field.showsErrors };
  if (!hasFocus(input)) return text === undefined ? undefined : kept;
  // A reset gives the rows of a list new keys. Only a field that mounts in that same render takes the focus over.
  kept.focus = [input.selectionStart ?? null, input.selectionEnd ?? null];
  queueMicrotask(() => (kept.focus = undefined));
  return kept;
}

/** Puts kept text into a field that has its context already. */
export function restoreText(field: BoundFieldHandle, { text, locale, showsErrors }: KeptText): void {
  // `1,500` is too much in English and a valid 1.5 in German.
  const isMisread = locale !== field.locale && text && field.format?.parse(text).status === 'valid';
  if (text === undefined || isMisread) return;
  field.restoreText(text);
  if (showsErrors) field.showsErrors = true;
}

/** Gives a field the focus of the one that it replaces. Returns the way to restore the selection, after the text. */
export function restoreFocus(field: BoundFieldHandle, { focus }: KeptText): () => void {
  const { activeElement, body } = field.element.ownerDocument;
  if (!focus || activeElement !== body) return () => {};
  field.focus();
  return () => focus[0] !== null && (field.element as HTMLInputElement).setSelectionRange(...focus);
}
