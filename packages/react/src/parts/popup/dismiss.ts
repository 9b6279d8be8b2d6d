import { combine, isComposing, listen } from '@fieldwright/focus/internal';

/** `other-frame`: the person has gone to the page around this iframe, or to an iframe in this page. */
export type DismissCause = 'escape' | 'outside' | 'other-frame';

/** Calls back on Escape, and on a press outside a field's frame. Returns the way to stop. */
export function onDismiss(frame: Element, dismiss: (cause: DismissCause) => void): () => void {
  function onKeyDown(event: KeyboardEvent): void {
    if (event.key !== 'Escape' || isComposing(event)) return;
    // This Escape is the popup's alone. The text field would undo its edit, and a dialog would close.
    event.preventDefault();
    event.stopImmediatePropagation();
    dismiss('escape');
  }

  // Radix's dialog listens on the document while the event is captured. Only the window comes before that.
  const window = frame.ownerDocument.defaultView!;
  return combine(
    listen(window, 'keydown', onKeyDown, true),
    onPressOutside(frame, () => dismiss('outside')),
    onFocusInOtherFrame(window, () => dismiss('other-frame')),
  );
}

/** A closed shadow root hides the path of an event from listeners outside it. So each root judges its own presses. */
function onPressOutside(element: Element, callback: () => void): () => void {
  const root = element.getRootNode();
  const host = root.nodeType === root.DOCUMENT_FRAGMENT_NODE ? (root as ShadowRoot).host : undefined;
  let judged: Event | undefined;

  function judge(event: Event): void {
    judged = event;
    if (!event.composedPath().includes(element)) callback();
  }

  if (!host) return listen(element.ownerDocument.defaultView!, 'pointerdown', judge, true);
  return combine(
    listen(root, 'pointerdown', judge, true),
    // A press on the host's own box does not pass through its shadow root.
    listen(host, 'pointerdown', (event) => event !== judged && callback()),
    onPressOutside(host, callback),
  );
}

/** A press in another frame fires nothing here but the window's `blur`. So does a switch to another application. */
function onFocusInOtherFrame(window: Window, callback: () => void): () => void {
  let timer: ReturnType<typeof setTimeout> | undefined;

  function pageHasFocus(): boolean {
    try {
      return window.top!.document.hasFocus();
    } catch {
      // The page around this frame has another origin, and does not say.
      return true;
    }
  }

  // The other frame gets focus only after this event.
  const onBlur = () => (timer = setTimeout(() => pageHasFocus() && callback()));
  return combine(listen(window, 'blur', onBlur), () => clearTimeout(timer));
}
