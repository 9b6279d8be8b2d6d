import type { Draft } from '@fieldwright/formatters';

export type TextControl = HTMLInputElement | HTMLTextAreaElement;

/** Inside a shadow root, the document's active element is the host. */
export const isActive = (control: Element): boolean => (control.getRootNode() as Document).activeElement === control;

/** During `select()`, Chrome fires `focus` while the control still reports a caret at 0 and the page's selection is elsewhere. */
export function selectionIsDue(control: TextControl): boolean {
  if (control.selectionEnd !== 0 || !control.value) return false;
  const { anchorNode, anchorOffset = 0 } = control.ownerDocument.getSelection() ?? {};
  return anchorNode !== control && anchorNode?.childNodes[anchorOffset] !== control;
}

/** Whether a control shows a text, as far as it can: an input drops line breaks, and an e-mail input outer spaces. */
export function shows({ value, type }: TextControl, text: string): boolean {
  if (value === text) return true;
  const kept = text.replace(/\r\n?|\n/g, type === 'textarea' ? '\n' : '');
  return value === (type === 'email' || type === 'url' ? kept.trim() : kept);
}

/** The control's text and selection. `type="email"` has no selection, and counts as having its caret at the end. */
export function draftOf({ value, selectionStart, selectionEnd }: TextControl): Draft {
  return { text: value, start: selectionStart ?? value.length, end: selectionEnd ?? value.length };
}

/**
 * Writes only what differs: any write ends an IME composition and can make a phone's keyboard flicker.
 * React watches the control's `value` setter, and keeps what goes through it from a form's `onChange`. So text that
 * the person caused goes round that setter, and any other through it.
 */
export function writeDraft(control: TextControl, draft: Draft, focused: boolean, byPerson: boolean): void {
  const { text, start, end } = draft;
  const selectable = focused && control.selectionStart !== null;
  if (control.value !== text) {
    if (!byPerson) control.value = text;
    else if (selectable) control.setRangeText(text, 0, control.value.length, 'end');
    else Reflect.set(Object.getPrototypeOf(control), 'value', text, control);
  }
  if (selectable && (control.selectionStart !== start || control.selectionEnd !== end)) {
    control.setSelectionRange(start, end);
  }
}

/** A browser follows its own edits with the scroll position, but not a script's. */
export function revealEnd(control: TextControl): void {
  if (control.selectionEnd !== control.value.length) return;
  control.scrollLeft = control.scrollWidth * (getComputedStyle(control).direction === 'rtl' ? -1 : 1);
}
