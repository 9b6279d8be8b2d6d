import type { Cleanup } from '../dom/cleanup.ts';

/** Options of `createFocusGroup`. */
export interface FocusGroupOptions {
  /** Enter moves to the next field and submits from the last, and `enterkeyhint` says which. Default: `false`. */
  enterAdvances?: boolean;
  /** `next()` goes on from the last field to the first, and `previous()` the other way. Default: `false`. */
  wrap?: boolean;
}

/** Focus as state: which key has it, and the ways to move it. The functions need no `this`. */
export interface FocusGroup<Key = string> {
  /** The key whose element has focus or holds the element that has it, else `null`. */
  readonly current: Key | null;
  /** What `current` was before its last change. */
  readonly previousKey: Key | null;
  /** Names an element, which may be a wrapper or lie outside the root. Returns the way to unregister it. */
  register(key: Key, element: Element): Cleanup;
  /** `register` as a callback ref for one element, the same function on every render. */
  ref(key: Key): (element: Element | null) => void;
  /**
   * Focuses a key's element as soon as it is mounted, shown and enabled. The request is dropped when a newer one comes
   * or the person moves focus. `null` blurs the group, which dismisses a touch keyboard.
   */
  focus(key: Key | null): void;
  /** Moves to the next field or registered element in document order, and tells whether there was one. */
  next(): boolean;
  /** Moves to the previous field or registered element in document order, and tells whether there was one. */
  previous(): boolean;
  /** Calls a listener after each change of `current`. Returns the way to unsubscribe. */
  subscribe(listener: (current: Key | null, previous: Key | null) => void): Cleanup;
  /** Releases every listener and observer, and takes back the hints that the group wrote. */
  destroy(): void;
}
