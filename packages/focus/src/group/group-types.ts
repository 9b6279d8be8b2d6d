import type { Cleanup } from '../dom/cleanup.ts';

/** Options of `createFocusGroup`. */
export interface FocusGroupOptions {
  /** Enter moves to the next field, and submits from the last. Sets `enterkeyhint` to match. Default: `false`. */
  enterAdvances?: boolean;
  /** `next()` moves from the last field to the first, and `previous()` the reverse. Default: `false`. */
  wrap?: boolean;
}

/** Focus as state: the focused key, and functions that move focus. The functions can be destructured. */
export interface FocusGroup<Key = string> {
  /** The key whose element has or contains focus, or `null`. */
  readonly current: Key | null;
  /** What `current` was before its last change. */
  readonly previousKey: Key | null;
  /**
   * Registers an element under a key. It may be a wrapper, or be outside the root. Returns a function that unregisters
   * it.
   */
  register(key: Key, element: Element): Cleanup;
  /** `register` as a callback ref for one element, the same function on every render. */
  ref(key: Key): (element: Element | null) => void;
  /**
   * Focuses a key's element as soon as it is mounted, visible and enabled. A newer request, or the person moving focus,
   * cancels the request. `null` blurs the group, which closes an on-screen keyboard.
   */
  focus(key: Key | null): void;
  /** Moves to the next field or registered element in document order. Returns whether there was one. */
  next(): boolean;
  /** Moves to the previous field or registered element in document order. Returns whether there was one. */
  previous(): boolean;
  /** Calls a listener after each change of `current`. Returns a function that unsubscribes. */
  subscribe(listener: (current: Key | null, previous: Key | null) => void): Cleanup;
  /** Removes every listener and observer, and the `enterkeyhint` attributes that the group added. */
  destroy(): void;
}
