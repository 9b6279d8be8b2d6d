import { useRef } from 'react';
import { isStandIn } from '../dom/move-focus.ts';
import type { GroupStore } from '../group/group-store.ts';
import { useCommitEffect, useLatest } from './effects.ts';

/** Lets a parent own which key has focus. */
export interface FocusControl<Key> {
  /**
   * The key to focus whenever this prop changes. `null` blurs. The person can still move focus, which calls `onChange`.
   */
  value?: Key | null;
  /** The key to focus on mount. */
  defaultValue?: Key | null;
  /** Called when another key has focus, or none. */
  onChange?: (current: Key | null, previous: Key | null) => void;
}

export function useControlledFocus<Key>(store: GroupStore<Key>, control: FocusControl<Key>): void {
  const latest = useLatest(control);
  const initial = useRef(control.defaultValue);
  const hasAsked = useRef(false);
  const { value } = control;

  useCommitEffect(
    () =>
      store.group.subscribe((current, previous) => {
        // The parent would store this passing state over the key that it is waiting for.
        const isPassing = store.isWaiting() && (current === null || isStandIn());
        if (!isPassing) latest.current.onChange?.(current, previous);
      }),
    [store, latest],
  );

  useCommitEffect(() => {
    const key = value === undefined ? initial.current : value;
    const { current } = store.group;
    if (key === undefined) return;
    if (key !== null) hasAsked.current = true;
    if (key === current) store.dropRequest();
    // A first `null` asks for nothing, so a child's `autoFocus` stands.
    else if (!hasAsked.current) latest.current.onChange?.(current, null);
    else store.group.focus(key);
  }, [store, value, latest]);
}
