import {
  createContext,
  createElement,
  forwardRef,
  useCallback,
  useContext,
  useState,
  type ForwardedRef,
  type ReactElement,
  type Ref,
} from 'react';
import type { FocusGroup as Group, FocusGroupOptions } from '../group/group-types.ts';
import { createGroupStore, storeOf } from '../group/group-store.ts';
import { useCommitEffect } from './effects.ts';
import { useRegion, type RegionProps } from './region.ts';
import { useControlledFocus, type FocusControl } from './use-controlled-focus.ts';

/** Props of `FocusGroup`. */
export interface FocusGroupProps<Key = string> extends RegionProps, FocusGroupOptions, FocusControl<Key> {
  /** A group from `createFocusGroup()`, if a store owns it. Default: the component creates its own. */
  group?: Group<Key>;
  /** The rendered element. */
  ref?: Ref<HTMLElement>;
}

export const GroupContext = /* @__PURE__ */ createContext<object | null>(null);

/** Gives the fields inside it an order, and shares one focus state with the hooks inside it. */
export const FocusGroup = /* @__PURE__ */ forwardRef(function FocusGroup<Key>(
  { group, enterAdvances, wrap, value, defaultValue, onChange, ...region }: FocusGroupProps<Key>,
  ref: ForwardedRef<HTMLElement>,
) {
  const [own] = useState(() => createGroupStore<Key>());
  const store = group ? storeOf(group) : own;
  const connect = useCallback(
    (root: HTMLElement) => store.connect(root, { enterAdvances, wrap }),
    [store, enterAdvances, wrap],
  );
  const element = useRegion(region, ref, connect);
  useControlledFocus(store, { value, defaultValue, onChange });
  useCommitEffect(() => own.dropRequest, [own]);
  return createElement(GroupContext.Provider, { value: store.group }, element);
}) as <Key = string>(props: FocusGroupProps<Key>) => ReactElement;

/** Returns the group of the nearest `FocusGroup`, to register elements and move focus. It never causes a render. */
export function useFocusGroup<Key = string>(): Group<Key> {
  const group = useContext(GroupContext);
  if (!group) throw new Error('Fieldwright: useFocusGroup() needs a <FocusGroup> around its component.');
  return group as Group<Key>;
}
