import { listen, type Cleanup } from '../dom/cleanup.ts';
import { documentService } from '../dom/document-service.ts';
import { ownersOf } from '../dom/ownership.ts';
import { documentOf, targetOf, type Root } from '../dom/tree.ts';

type KeyHandler = (event: KeyboardEvent, target: HTMLElement) => boolean | undefined;

/** Whether a key belongs to an IME. Safari sends the confirming Enter after `compositionend`, with key code 229. */
export const isComposing = (event: KeyboardEvent): boolean => event.isComposing || event.keyCode === 229;

export const hasCommandKey = (event: KeyboardEvent): boolean => event.ctrlKey || event.metaKey || event.altKey;

/** Which way a key moves focus, if it is Tab. WebKitGTK has no name for Tab while Shift is held. */
export function tabDirectionOf(event: KeyboardEvent): 'forward' | 'backward' | undefined {
  const key = event.key === 'Unidentified' ? event.code : event.key;
  if (key !== 'Tab' || hasCommandKey(event)) return undefined;
  return event.shiftKey ? 'backward' : 'forward';
}

// Keys are heard on the window, after the app's own handlers. React runs those from its root, so a listener on the
// element would come first and miss their `preventDefault()`.
const join = /* @__PURE__ */ documentService<{ root: Root; handle: KeyHandler }>((document, members) =>
  listen(document.defaultView ?? document, 'keydown', (event) => {
    const target = targetOf(event);
    // Chromium's autofill fires a `keydown` with no key.
    if (!event.key || !target.nodeType || event.defaultPrevented || isComposing(event)) return;
    if (ownersOf(target, members).some(({ handle }) => handle(event, target))) event.preventDefault();
  }),
);

/** Offers each key pressed under a root to a handler, inner roots first. A handler returns `true` to take the key. */
export function onKey(root: Root, handle: KeyHandler): Cleanup {
  return join(documentOf(root), { root, handle });
}
