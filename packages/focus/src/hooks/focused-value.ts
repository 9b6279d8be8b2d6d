import {
  forwardRef,
  useCallback,
  useRef,
  useSyncExternalStore,
  type ForwardedRef,
  type ReactElement,
  type Ref,
} from 'react';
import type { FocusedValue } from '../values/focused-value.ts';
import { useCommitEffect, useLatest } from './effects.ts';
import { useRegion, type RegionProps } from './region.ts';

/** Props of `FocusedValueProvider`. */
export interface FocusedValueProviderProps<Value> extends RegionProps {
  /** Which value this is, from `createFocusedValue()`. */
  of: FocusedValue<Value>;
  /** What `useFocusedValue` returns while focus is inside. Memoize it if a parent component reads it. */
  value: NoInfer<Value>;
  /** The rendered element. */
  ref?: Ref<HTMLElement>;
}

/** Publishes a value, or an action, while focus is inside it. */
export const FocusedValueProvider = /* @__PURE__ */ forwardRef(function FocusedValueProvider<Value>(
  { of, value, ...region }: FocusedValueProviderProps<Value>,
  ref: ForwardedRef<HTMLElement>,
) {
  const latest = useLatest(value);
  const republish = useRef<() => void>(undefined);
  const start = useCallback(
    (root: HTMLElement) => {
      let withdraw = of.publish(root, latest.current);
      // The new value replaces the old in one step, so that readers never see `null` in between.
      republish.current = () => (withdraw = of.publish(root, latest.current));
      return () => withdraw();
    },
    [of, latest],
  );
  const element = useRegion(region, ref, start);
  useCommitEffect(() => void republish.current?.(), [value]);
  return element;
}) as <Value>(props: FocusedValueProviderProps<Value>) => ReactElement;

/**
 * Returns the value that the focused part of the page publishes, or `null`. With `scene`, returns the value of the part
 * that last had focus, so the value stays while focus is on a toolbar or in a menu.
 */
export function useFocusedValue<Value>(of: FocusedValue<Value>, { scene }: { scene?: boolean } = {}): Value | null {
  if (!of?.subscribe) throw new TypeError('Fieldwright: useFocusedValue() takes the result of createFocusedValue().');
  return useSyncExternalStore(
    of.subscribe,
    () => (scene ? of.scene : of.current),
    () => null,
  );
}
