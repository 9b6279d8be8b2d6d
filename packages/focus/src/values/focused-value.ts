import { checkElement } from '../check-option.ts';
import { combine, type Cleanup } from '../dom/cleanup.ts';
import { ownersOf } from '../dom/ownership.ts';
import { activeElementOf, documentOf } from '../dom/tree.ts';
import { watchFocus } from '../dom/watch-focus.ts';

/**
 * A value, or an action, that each part of the page publishes while it has focus. The functions can be destructured.
 */
export interface FocusedValue<Value> {
  /** The value of the innermost part that has focus, else `null`. */
  readonly current: Value | null;
  /** The value of the part that last had focus. It lasts while focus is elsewhere, such as on a toolbar. */
  readonly scene: Value | null;
  /** Publishes a value for an element, replacing its previous one. Returns a function that removes the value. */
  publish(element: Element, value: Value): Cleanup;
  /** Calls a listener after `current` or `scene` changes. Returns a function that unsubscribes. */
  subscribe(listener: () => void): Cleanup;
}

/** Makes a kind of focused value. Like a React context it is made once, and shared by publishers and readers. */
export function createFocusedValue<Value>(): FocusedValue<Value> {
  const offers = new Map<Element, { root: Element; value: Value }>();
  const listeners = new Set<() => void>();
  let stopWatching: Cleanup | undefined;
  let lastPart: Element | undefined;
  let current: Value | null = null;
  let scene: Value | null = null;

  function report(document: Document) {
    const active = activeElementOf(document);
    const [offer] = active ? ownersOf(active, offers.values()) : [];
    lastPart = offer?.root ?? (lastPart?.isConnected ? lastPart : undefined);
    const before = [current, scene];
    current = offer?.value ?? null;
    scene = (lastPart && offers.get(lastPart)?.value) ?? null;
    if (Object.is(before[0], current) && Object.is(before[1], scene)) return;
    for (const listener of [...listeners]) listener();
  }

  return {
    get current() {
      return current;
    },
    get scene() {
      return scene;
    },
    publish(root, value) {
      checkElement(root, 'the publisher of a focused value');
      const [offer, document] = [{ root, value }, documentOf(root)];
      offers.set(root, offer);
      stopWatching ??= watchFocus(document, () => report(document));
      report(document);
      return combine(() => {
        if (offers.get(root) !== offer) return;
        offers.delete(root);
        report(document);
        if (offers.size) return;
        stopWatching?.();
        stopWatching = undefined;
      });
    },
    subscribe(listener) {
      listeners.add(listener);
      return () => void listeners.delete(listener);
    },
  };
}
