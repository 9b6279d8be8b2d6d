import { combine, isComposing, listen } from '@fieldwright/focus/internal';

export type DismissCause = 'escape' | 'outside';

/** Calls back on Escape, and on a press outside a field's frame. Returns the way to stop. */
export function onDismiss(frame: Element, dismiss: (cause: DismissCause) => void): () => void {
  function onKeyDown(event: KeyboardEvent): void {
    if (event.key !== 'Escape' || isComposing(event)) return;
    // This Escape is the popup's alone. The text field would undo its edit, and a dialog would close.
    event.preventDefault();
    event.stopImmediatePropagation();
    dismiss('escape');
  }

  function onPress(event: Event): void {
    if (!event.composedPath().includes(frame)) dismiss('outside');
  }

  // Radix's dialog listens on the document while the event is captured. Only the window comes before that.
  const window = frame.ownerDocument.defaultView!;
  return combine(listen(window, 'keydown', onKeyDown, true), listen(window, 'pointerdown', onPress, true));
}
