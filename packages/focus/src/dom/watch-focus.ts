import { combine, listen, type Cleanup } from './cleanup.ts';
import { documentService } from './document-service.ts';
import { activeElementOf, pathOf } from './tree.ts';

type FocusWatcher = (active: HTMLElement | null, before: HTMLElement | null) => void;

let arriving: Element | null = null;

/** Whether focus is between `focusout` and `focusin`. Nothing has it then, but it is not lost. */
export function isInTransit(document: Document): boolean {
  if (arriving?.ownerDocument !== document || activeElementOf(document)) return false;
  return arriving.isConnected && !arriving.matches(':disabled');
}

/** Reports each change of the focused element, also inside shadow roots and when the element is removed. */
export const watchFocus = /* @__PURE__ */ documentService<FocusWatcher>((document, watchers) => {
  let known = activeElementOf(document);
  const shadows = new Map<Node, Cleanup>();

  function watch(tree: Node): Cleanup {
    // Not every browser fires `focusout` for an element that is removed.
    const observer = new MutationObserver(check);
    observer.observe(tree, { childList: true, subtree: true });
    return combine(
      () => observer.disconnect(),
      listen(tree, 'focusin', check, true),
      listen(tree, 'focusout', (event) => (arriving = event.relatedTarget as Element | null) ?? check(), true),
    );
  }

  // A move within one shadow root fires no event outside it.
  function watchShadowsAround(active: Node | null) {
    const around = active ? pathOf(active).filter((step) => step.nodeType === 11) : [];
    for (const [shadow, stop] of shadows) if (!around.includes(shadow) && shadows.delete(shadow)) stop();
    for (const shadow of around) if (!shadows.has(shadow)) shadows.set(shadow, watch(shadow));
  }

  function check() {
    const [active, before] = [activeElementOf(document), known];
    if (isInTransit(document)) return;
    arriving = null;
    if (active === before) return;
    known = active;
    watchShadowsAround(active);
    // A watcher may move focus again. The rest have then heard of the newer move.
    for (const watcher of [...watchers]) if (known === active && watchers.has(watcher)) watcher(active, before);
  }

  watchShadowsAround(known);
  return combine(
    watch(document),
    () => watchShadowsAround(null),
    () => (arriving = null),
  );
});
