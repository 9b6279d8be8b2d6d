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

/** Writes only what differs: any write ends an IME composition and can make a phone's keyboard flicker. */
export function writeDraft(control: TextControl, { text, start, end }: Draft, withSelection: boolean): void {
  // `type="email"` has no selection.
  const selectable = withSelection && control.selectionStart !== null;
  if (control.value !== text) {
    // React watches the `value` setter, and would take the edit for a script's and keep it from a form's `onChange`.
    if (selectable) control.setRangeText(text, 0, control.value.length, 'end');
    else control.value = text;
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
