import { useCallback, useContext, useState, useSyncExternalStore } from 'react';
import { combine } from '../dom/cleanup.ts';
import type { FocusGroup } from '../group/group-types.ts';
import { createGroupStore, storeOf } from '../group/group-store.ts';
import { useCommitEffect } from './effects.ts';
import { GroupContext } from './focus-group.ts';
import { useControlledFocus, type FocusControl } from './use-controlled-focus.ts';

type ElementRef = (element: Element | null) => void;

/** Options of `useFocusState`. */
export interface FocusStateOptions<Key> extends FocusControl<Key> {
  /** The group to watch. Default: the group of the nearest `FocusGroup`, or else a new one. */
  group?: FocusGroup<Key>;
}

type Argument<Key> = boolean | Key | null | FocusGroup<Key> | (FocusStateOptions<Key> & { key?: Key });

const ONLY_KEY = 'focused';

function readArgument<Key>(argument: Argument<Key> | undefined): FocusStateOptions<Key> & { key?: Key } {
  if (typeof argument === 'boolean') {
    return { key: ONLY_KEY as Key, defaultValue: argument ? (ONLY_KEY as Key) : undefined };
  }
  if (typeof argument !== 'object' || !argument) return { defaultValue: argument ?? undefined };
  return 'subscribe' in argument ? { group: argument } : argument;
}

/** Returns `[isFocused, setFocused, ref]` for one element. Pass `true` to focus it on mount. */
export function useFocusState(initial: boolean): [boolean, (focused: boolean) => void, ElementRef];
/**
 * Returns `[isFocused, setFocused, ref]` for one key of a group. It re-renders only when that key gains or loses focus.
 */
export function useFocusState<Key = string>(options: {
  key: Key;
  group?: FocusGroup<Key>;
}): [boolean, (focused: boolean) => void, ElementRef];
/**
 * Returns `[focusedKey, setFocusedKey, refFor]`, where `refFor(key)` is a key's ref. Takes an initial key, a group or
 * options.
 */
export function useFocusState<Key = string>(
  source?: NoInfer<Key> | null | FocusGroup<Key> | FocusStateOptions<Key>,
): [Key | null, (key: Key | null) => void, (key: Key) => ElementRef];
export function useFocusState<Key>(argument?: Argument<Key>): unknown[] {
  const { key, group: given, ...control } = readArgument(argument);
  const nearest = useContext(GroupContext) as FocusGroup<Key> | null;
  const [own] = useState(() => createGroupStore<Key>());
  const shared = given ?? (typeof argument === 'boolean' ? null : nearest);
  const store = shared ? storeOf(shared) : own;
  const { group } = store;

  useCommitEffect(() => (shared ? undefined : combine(own.connect(document), own.dropRequest)), [shared, own]);
  useControlledFocus(store, control);

  const state = useSyncExternalStore(
    group.subscribe,
    () => (key === undefined ? store.reported() : store.reported() === key),
    () => (key === undefined ? null : false),
  );
  const setFocused = useCallback(
    (focused: boolean) => {
      if (focused) group.focus(key!);
      else if (group.current === key) group.focus(null);
      else if (!shared) store.dropRequest();
    },
    [group, key, shared, store],
  );
  return key === undefined ? [state, group.focus, group.ref] : [state, setFocused, group.ref(key)];
}
